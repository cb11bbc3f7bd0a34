import { withoutNulls, type WithNulls } from '../rules/with-nulls';
import { openChooser } from './open-chooser';
import type { ChooseOptions, PickResult } from './pick-result';
import { takePicked } from './take-files';

/** Opens the file chooser; call it from a click or a key press. Dismissing it gives two empty lists. */
export async function chooseFiles(options: WithNulls<ChooseOptions> = {}): Promise<PickResult> {
  const settings = withoutNulls<ChooseOptions>(options);
  const { folder = false, multiple = folder } = settings;
  return takePicked(await openChooser(settings), { ...settings, multiple });
}
