/** @jest-environment node */
import { judgeForm } from './judge-form';

const picture = (name) => ({ name, sha256: `hash of ${name}`, bytes: Buffer.alloc(0) });
const arrival = (name, more = {}) => ({ ...picture(name), id: name, size: 1, repeat: false, ...more });
const good = {
  pictures: [picture('a'), picture('b')],
  submitted: ['/api/files/a', '/api/files/b'],
  arrivals: [arrival('b'), arrival('a')],
  excusedRepeats: 0,
};
const andAgain = (more) => [...good.arrivals, arrival('a', more)];

it('passes a right form, also with a repeat that has a reason', () => {
  expect(judgeForm(good)).toEqual([]);
  expect(judgeForm({ ...good, arrivals: andAgain({ repeat: true }), excusedRepeats: 1 })).toEqual([]);
});

it.each([
  ['valid with 1 of 2', { submitted: ['/api/files/a'] }],
  ['a has /api/files/b in its place', { submitted: ['/api/files/b', '/api/files/a'] }],
  ['b has null in its place', { submitted: ['/api/files/a', null] }],
  ['a is stored 0 times', { arrivals: [arrival('b')] }],
  ['a is stored 2 times', { arrivals: andAgain({ id: 'other' }), excusedRepeats: 1 }],
  ['did not pick', { arrivals: andAgain({ sha256: 'half of a' }), excusedRepeats: 1 }],
  ['sent again', { arrivals: andAgain({ repeat: true }) }],
])('finds the fault "%s"', (fault, change) => {
  expect(judgeForm({ ...good, ...change }).join()).toContain(fault);
});
