import { Injector, runInInjectionContext, signal } from '@angular/core';
import { IntakeError } from 'ngx-image-intake/core';
import { de, ja } from 'ngx-image-intake/locales';
import { provideImageIntake, type ImageIntakeConfig } from '../config/config';
import { injectTexts } from './inject-texts';

function textsBelow(...levels: ImageIntakeConfig[]) {
  const injector = levels.reduce<Injector | undefined>(
    (parent, config) => Injector.create({ parent, providers: provideImageIntake(config) }),
    undefined,
  );
  return runInInjectionContext(injector!, injectTexts);
}

it("changes one text, and keeps the parent's language for the rest", () => {
  const texts = textsBelow({ texts: de }, { limits: {} }, { texts: { choose: 'Logo wählen' } });
  expect(texts()).toMatchObject({ choose: 'Logo wählen', done: 'Fertig' });
});

it('follows the signals of every level', () => {
  const [language, choose] = [signal(de), signal('Logo')];
  const texts = textsBelow({ texts: language }, { texts: () => ({ choose: choose() }) });
  expect(texts()).toMatchObject({ choose: 'Logo', done: 'Fertig' });
  language.set(ja);
  expect(texts()).toMatchObject({ choose: 'Logo', done: '完了' });
  choose.set('ロゴ');
  expect(texts().choose).toBe('ロゴ');
});

it("lets the app's own wording of errors win over a pack", () => {
  const texts = textsBelow({ texts: de }, { texts: { error: ({ code }) => code } });
  expect(texts().error(new IntakeError('empty-file', 'Empty.', { key: 'error.emptyFile' }))).toBe(
    'empty-file',
  );
});
