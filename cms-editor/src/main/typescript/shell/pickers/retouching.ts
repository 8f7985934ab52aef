/** The edits of a picture, in shares of it as it is shown. Recipe.java says what each means. */
import { clamp } from "../../dom";

export type Area = [x: number, y: number, width: number, height: number];
export type Point = [x: number, y: number];

export interface Retouching {
  flip: boolean;
  rotate: number;
  crop: Area;
  focus?: Point;
}

/** The smallest side of a crop. */
const LEAST = 0.02;

export function untouched(): Retouching {
  return { flip: false, rotate: 0, crop: [0, 0, 1, 1] };
}

export function retouchingIn({ flip, rotate, crop = "", focus = "" }: Partial<Record<string, string>>): Retouching {
  const shares = (list: string, count: number) => {
    const numbers = list.split(",").map(parseFloat);
    return numbers.length === count && numbers.every((share) => share >= 0 && share <= 1) ? numbers : undefined;
  };
  return {
    flip: flip === "1",
    rotate: [90, 180, 270].find((degrees) => String(degrees) === rotate) ?? 0,
    crop: (shares(crop, 4) as Area | undefined) ?? [0, 0, 1, 1],
    focus: shares(focus, 2) as Point | undefined,
  };
}

/** What is as it was is empty. */
export function attributesFor({ flip, rotate, crop, focus }: Retouching): Record<string, string> {
  const list = (shares: number[]) => shares.map((share) => Number(clamp(share, 0, 1).toFixed(4))).join(",");
  return {
    flip: flip ? "1" : "",
    rotate: rotate ? String(rotate) : "",
    crop: list(crop) === "0,0,1,1" ? "" : list(crop),
    focus: list(focus ?? []),
  };
}

/** A quarter clockwise. The crop and the focus stay on what they were on. */
export function turned({ flip, rotate, crop: [x, y, width, height], focus }: Retouching): Retouching {
  return {
    flip,
    rotate: (rotate + 90) % 360,
    crop: [1 - y - height, x, height, width],
    focus: focus && [1 - focus[1], focus[0]],
  };
}

export function mirrored({ flip, rotate, crop: [x, y, width, height], focus }: Retouching): Retouching {
  return {
    flip: !flip,
    rotate: (360 - rotate) % 360,
    crop: [1 - x - width, y, width, height],
    focus: focus && [1 - focus[0], focus[1]],
  };
}

export function moved([x, y, width, height]: Area, [across, down]: Point): Area {
  return [clamp(x + across, 0, 1 - width), clamp(y + down, 0, 1 - height), width, height];
}

/** From a corner that stays to a point. The shape is the width by the height in shares, or 0 for any. */
export function spanned([fromX, fromY]: Point, [toX, toY]: Point, shape: number): Area {
  const [left, up] = [toX < fromX ? fromX > LEAST : fromX > 1 - LEAST, toY < fromY ? fromY > LEAST : fromY > 1 - LEAST];
  const [roomX, roomY] = [left ? fromX : 1 - fromX, up ? fromY : 1 - fromY];
  let width = clamp(Math.abs(toX - fromX), LEAST, roomX);
  let height = clamp(Math.abs(toY - fromY), LEAST, roomY);
  if (shape) {
    width = Math.min(Math.max(width, height * shape), roomX, roomY * shape);
    height = width / shape;
  }
  return [left ? fromX - width : fromX, up ? fromY - height : fromY, width, height];
}

export function centred(shape: number): Area {
  const [width, height] = [Math.min(1, shape), Math.min(1, 1 / shape)];
  return [(1 - width) / 2, (1 - height) / 2, width, height];
}
