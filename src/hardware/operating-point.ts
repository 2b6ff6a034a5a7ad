import type { Rule } from '../diagnostics/diagnostic.ts';
import { isEnabled, isOkay, nameOf } from '../dts/nodes.ts';
import { type DtsNode, numberOf, numbersOf, referredBy } from '../dts/tree.ts';
import type { HardwareContext } from './context.ts';

export const operatingPoint: Rule = {
  id: 'dts/operating-point',
  severity: 'warning',
  explanation: "An operating point needs a higher voltage than its device's supply may give, so Linux drops it.",
};

/** The supplies that drivers hand to the OPP core: cpufreq-dt.c, and the panfrost, panthor and lima drivers. */
const supplyNames = ['cpu-supply', 'cpu0-supply', 'mali-supply'];

export function checkOperatingPoints(device: DtsNode, { tree, report }: HardwareContext): void {
  const table = referredBy(tree, device, 'operating-points-v2');
  const supply = table && supplyNames.map((name) => referredBy(tree, device, name)).find(Boolean);
  const most = supply && numberOf(supply, 'regulator-max-microvolt');
  if (!table || !supply || most === undefined || !isEnabled(device)) return;
  const limit = supply.properties.get('regulator-max-microvolt')?.span;
  for (const point of table.children.values()) {
    // The target, or the target with the least and the most that will do.
    const voltages = numbersOf(point, 'opp-microvolt') ?? [];
    const needed = voltages.length % 3 === 0 ? voltages[1] : voltages[0];
    const span = point.properties.get('opp-microvolt')?.span;
    if (!span || needed === undefined || needed <= most || !isOkay(point)) continue;
    const message = `"${point.name}" needs ${needed} µV, and ${nameOf(supply)} gives at most ${most} µV`;
    const hint = 'the kernel drops this operating point: disable it, or raise the limit if the supply allows';
    report(operatingPoint, span, message, hint, { node: point, cause: limit });
  }
}
