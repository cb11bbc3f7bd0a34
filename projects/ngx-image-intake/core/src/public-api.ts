// Each feature names its own exports. Those that start with ɵ serve the other entry points, and may change.

export * from './codec/public-api';
export * from './convert/public-api';
export * from './crop/public-api';
export * from './details/public-api';
export * from './errors/public-api';
export * from './files/public-api';
export * from './inspect/public-api';
export * from './marks/public-api';
export * from './messages/public-api';
export * from './metadata/public-api';
export * from './pick/public-api';
export * from './pictures/public-api';
export * from './read/public-api';
export * from './render/public-api';
export * from './rules/public-api';
export * from './tasks/public-api';
export * from './uploading/public-api';
