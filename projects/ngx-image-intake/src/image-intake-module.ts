import { NgModule } from '@angular/core';
import { IntakeDropZone } from './drop-zone/drop-zone';

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({ imports: [IntakeDropZone], exports: [IntakeDropZone] })
export class ImageIntakeModule {}
