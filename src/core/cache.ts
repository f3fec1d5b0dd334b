// Keeps what has been worked out for an object, such as a hull, for as long as that object lives.

/** A function that calls `make` once for each object. */
export function cached<Key extends object, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (!value) {
      value = make(key);
      values.set(key, value);
    }
    return value;
  };
}
