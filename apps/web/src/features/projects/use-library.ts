import { useEffect, useState } from 'react';
import { follow } from '../../state/follow';
import { library } from '../../state/workspace/library';

/** What `read` gives, read again whenever this tab or another changes the library. Undefined at first. */
export function useLibrary<T>(read: () => Promise<T>): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => follow(read, (onChange) => library.subscribe(onChange), setValue), [read]);
  return value;
}
