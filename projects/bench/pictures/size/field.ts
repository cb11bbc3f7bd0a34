export { IntakeImageField } from 'ngx-image-intake';
