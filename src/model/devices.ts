import { z } from 'zod';
import { countSchema, versionSchema } from './values.ts';

const capacitySchema = z.strictObject({
  compatibles: z.array(z.string().min(1)).describe('The devices that it holds for; `*` is any text.'),
  property: z.string().min(1).optional().describe('The property that gives the number, if the node has it.'),
  times: countSchema.default(1).describe('What that property is multiplied by.'),
  count: countSchema.optional().describe('The number otherwise.'),
});

const gpioControllerSchema = capacitySchema.extend({
  ranges: z.boolean().default(false).describe('Whether its lines end where its `gpio-ranges` do.'),
  first: countSchema.default(0).describe('The number of its first line.'),
});

/** schemas/devices.yaml. */
export const devicesFileSchema = z.strictObject({
  version: versionSchema,
  gpioControllers: z.array(gpioControllerSchema).describe('How many lines each has.'),
  spiControllers: z.array(capacitySchema).describe('How many chip selects of its own each has.'),
  i2cChips: z.array(capacitySchema).describe('How many addresses each answers to, from its `reg` on.'),
});

export type Capacity = z.infer<typeof capacitySchema>;
export type Devices = Omit<z.infer<typeof devicesFileSchema>, 'version'>;
