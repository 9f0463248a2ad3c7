// Drops what a place still holds, going by the flags of its parts.

import { flagsUnder, type MovePath, type Place } from '../../mir/index.js';
import { associatedItem, isBox, typeAt } from '../../types/index.js';
import { type Frame, inMemory, type Location } from './frame.js';
import { addressOf, elementOf, fieldOf, locate, pointeeOf, variantOf, writePointer } from './places.js';

export function emitDrop(f: Frame, place: Place): void {
  const nearest = f.moves.nearest(place);
  const location = locate(f, place);
  if (!nearest) dropWhole(f, location);
  else if (nearest.isExact) dropParts(f, location, nearest.path);
  else f.guarded(`f${nearest.path.flag}`, () => dropWhole(f, location));
}

function dropWhole(f: Frame, location: Location): void {
  const { machine } = f;
  if (machine.types.needsDrop(location.type))
    callOn(f, machine.slotOf(machine.stdFunction('core::intrinsics::drop_in_place', [location.type])), location);
}

function callOn(f: Frame, slot: number, location: Location): void {
  const pointer = f.machine.cx.pointer(location.type, true);
  const wide = f.layoutOf(pointer).scalar ? null : inMemory(pointer, f.newSlot(pointer));
  if (wide) writePointer(f, wide, location);
  f.emit(`F[${slot}](fp,${addressOf(wide ?? location)});`);
}

/** A flag is cleared before its part is dropped, so that a panic there does not drop it again. */
function dropParts(f: Frame, location: Location, path: MovePath): void {
  const wasHeld = f.newVariable();
  f.emit(`${wasHeld}=f${path.flag};f${path.flag}=false;`);
  const dropPart = (key: string, part: Location): void => {
    const own = path.parts.get(key);
    if (own) dropParts(f, part, own);
    else dropWhole(f, part);
  };
  f.guarded(wasHeld, () => (path.parts.size === 0 ? dropWhole(f, location) : forEachPart(f, location, dropPart)));
  for (const flag of flagsUnder(path).slice(1)) f.emit(`f${flag}=false;`);
}

function forEachPart(f: Frame, location: Location, visit: (key: string, part: Location) => void): void {
  const { cx, layouts } = f.machine;
  const { type } = location;
  if (type.kind === 'array') {
    for (let index = 0; index < layouts.lengthOf(type); index++) visit(`${index}`, elementOf(f, location, `${index}`));
  } else if (type.kind === 'adt' && isBox(type)) {
    visit('deref', pointeeOf(f, location, typeAt(type.args, 0)));
    const def = associatedItem(cx.langItem('drop'), 'drop', 'value');
    if (def) callOn(f, f.machine.slotOf({ def, args: [type] }), location);
  } else {
    for (const [variant, { types }] of f.layoutOf(type).variants.entries()) {
      f.guarded(`${variantOf(f, location)}===${variant}`, () => {
        for (const index of types.keys()) visit(`${variant}.${index}`, fieldOf(f, location, variant, index));
      });
    }
  }
}
