import type { Field } from "../../page-model";
import type { Box } from "../../protocol";
import type { Picked } from "./browsing";
import { pickCustom } from "./custom-picker";
import { pickList, pickReference } from "./item-picker";
import { pickLinkValue } from "./link-picker";
import { pickMedia } from "./media-picker";

const PICKERS: Partial<Record<Field["control"], (field: Field, anchor?: Box) => Promise<Picked | undefined>>> = {
  PICTURE: pickMedia,
  FILE: pickMedia,
  LINK: pickLinkValue,
  LIST: pickList,
  ITEM: pickReference,
  PATH: pickReference,
  CUSTOM: pickCustom,
};

/** Undefined for a field that has no picker. */
export function pickValue(field: Field, anchor?: Box): Promise<Picked | undefined> | undefined {
  return PICKERS[field.control]?.(field, anchor);
}
