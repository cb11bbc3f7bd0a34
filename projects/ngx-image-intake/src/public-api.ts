export { ImageIntakeModule } from './image-intake-module';
export { provideImageIntake, type ImageIntakeConfig } from './config/config';

// From /core
export { IntakeError, type IntakeErrorCode } from 'ngx-image-intake/core';

// Reading

// Picking and forms

// Pictures
