export { imageRules } from './image-rules';
