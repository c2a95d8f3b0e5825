/** One order of all keys that agrees with each list, or `undefined` if the lists contradict each other. */
export function commonOrder(lists: readonly string[][]): string[] | undefined {
  const places = new Map<string, { followers: Set<string>; waitsFor: number }>();
  for (const keys of lists) {
    let followers: Set<string> | undefined;
    for (const key of keys) {
      const place = places.get(key) ?? { followers: new Set(), waitsFor: 0 };
      places.set(key, place);
      if (followers && !followers.has(key)) place.waitsFor++;
      followers?.add(key);
      followers = place.followers;
    }
  }
  const order = [...places].filter(([, place]) => place.waitsFor === 0).map(([key]) => key);
  // The loop also visits the keys that it adds.
  for (const key of order) {
    for (const follower of places.get(key)?.followers ?? []) {
      const place = places.get(follower);
      if (place && --place.waitsFor === 0) order.push(follower);
    }
  }
  return order.length === places.size ? order : undefined;
}
