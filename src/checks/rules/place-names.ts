export { isPlaceName } from "../../values/places.ts";
