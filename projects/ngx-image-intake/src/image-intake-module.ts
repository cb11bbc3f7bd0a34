import { NgModule } from '@angular/core';

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({ imports: [], exports: [] })
export class ImageIntakeModule {}
