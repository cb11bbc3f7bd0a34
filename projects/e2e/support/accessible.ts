import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './test';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Expects no finding of axe, no small button and no sideways scrolling. The report keeps a screenshot. */
export async function expectAccessible(page, state) {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).setLegacyMode().analyze();
  const findings = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  const layout = await page.evaluate(() => ({
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    small: [
      ...document.querySelectorAll(':is(intake-image-field, intake-image-cropper, .intake-modal) button'),
    ]
      .filter((it) => it.offsetWidth && Math.min(it.offsetWidth, it.offsetHeight) < 24)
      .map((it) => it.title),
  }));
  await page.screenshot({ path: test.info().outputPath(`${state}.png`) });
  expect.soft({ findings, ...layout }, state).toEqual({ findings: [], overflow: 0, small: [] });
}
