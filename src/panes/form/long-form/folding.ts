export { Fold } from './fold.js';
export { MemberOrder } from './member-order.js';
