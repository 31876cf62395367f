import type { CreateMap } from './types.js';

export const createMap: CreateMap = () => {
  throw new Error('The map is not available.');
};
