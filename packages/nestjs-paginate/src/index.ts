export { paginateSearch } from './paginate.js'
