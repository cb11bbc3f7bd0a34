// Western, northern and southern Europe, and the Americas
export { ca } from './packs/ca';
export { da } from './packs/da';
export { de } from './packs/de';
export { el } from './packs/el';
export { en } from './packs/en';
export { es } from './packs/es';
export { fi } from './packs/fi';
export { fr } from './packs/fr';
export { gl } from './packs/gl';
export { it } from './packs/it';
export { nb } from './packs/nb';
export { nl } from './packs/nl';
export { ptBR } from './packs/pt-BR';
export { ptPT } from './packs/pt-PT';
export { sv } from './packs/sv';
