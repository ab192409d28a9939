import {searchIndex} from "../scripts/search-index.js";

process.stdout.write(JSON.stringify(searchIndex()));
