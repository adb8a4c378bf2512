export { jsonObjects } from "./json/objects.ts";
