// Writes the project file's JSON Schema. A test fails when the committed one is out of date.
import { writeFileSync } from 'node:fs';
import { SCHEMA_FILE, settingsSchemaText } from '../main/project/json-schema.ts';

writeFileSync(SCHEMA_FILE, settingsSchemaText());
