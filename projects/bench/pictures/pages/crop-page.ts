import { blobToBase64String, openImage } from 'ngx-image-intake/core';
import { contenders, type Task } from './contenders';
import { newFile, time, type Timing } from './timing';

const cropPage = {
  names: (): string[] => Object.keys(contenders),

  async crop(name: string, photo: string, task: Task): Promise<Timing & { result: string }> {
    const file = await newFile(photo);
    const timing = await time(() => contenders[name](file, task));
    return { ...timing, result: await blobToBase64String(timing.result) };
  },

  /** A second render of an open picture, after the frame has moved. */
  async again(photo: string, { crop, side }: Task): Promise<number> {
    const image = await openImage(await newFile(photo));
    await image.render({ crop: { ...crop, x: 0, y: 0 }, width: side });
    return (await time(() => image.render({ crop, width: side })).finally(image.close)).ms;
  },
};

export type CropPage = typeof cropPage;
Object.assign(globalThis, { cropPage });
