import { countStartedBy } from '../syntax/form-queries';
import type { ParsedText } from '../syntax/forms';

/** How many forms start at or before `offset`. */
export const formsStartedBy = ({ forms }: ParsedText, offset: number): number => countStartedBy(forms, offset);
