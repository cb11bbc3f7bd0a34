import { NgModule } from '@angular/core';
import { IntakeDropZone } from './drop-zone/drop-zone';
import { IntakeFileInput } from './file-input/file-input';

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({ imports: [IntakeDropZone, IntakeFileInput], exports: [IntakeDropZone, IntakeFileInput] })
export class ImageIntakeModule {}
