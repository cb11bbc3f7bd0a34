import { localSources, savedHtml } from './saved-html';

it('finds each local picture once, however its scheme is written', () => {
  const sources = [
    'blob:http://a/1',
    ' DATA:image/png;base64,AA',
    'file:///C:/a.png',
    '/a.png',
    'https://a/data:b',
  ];
  const html = [...sources, sources[0]].map((src) => `<img src="${src}">`).join('');
  expect([...localSources(html)]).toEqual(sources.slice(0, 3));
});

it('puts in the stored URLs as text, and leaves out what has none', () => {
  const stored = new Map([['blob:1', '/a?b="c"&d']]);
  expect(savedHtml('<p><img src="blob:1" alt="A"><img src="blob:2">data: and blob:1</p>', stored)).toBe(
    '<p><img src="/a?b=&quot;c&quot;&amp;d" alt="A">data: and blob:1</p>',
  );
});

it('takes local addresses out of other attributes', () => {
  const html =
    '<a href="data:,a" style="background:url(blob:1)"><img src="/a" srcset="/a 1x,data:,b 2x"></a>';
  expect(savedHtml(html, new Map())).toBe('<a><img src="/a"></a>');
});

it('leaves other HTML exactly as it is', () => {
  const html = "<P class='a'>Text<br/></P>";
  expect(savedHtml(html, new Map())).toBe(html);
});
