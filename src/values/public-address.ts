// People copy addresses from their own browser, with much in them that is of no use to the reader of a book.

/** An address with its %20 and the like decoded, where they can be. */
export function unescaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

const PROXY_HOST =
  /^\w+:\/\/(?:[^/]*[.-])?(?:(?:ez|lib)?proxy\d*|idm\.oclc)[.-]|^\w+:\/\/(?:ez\.[^/]*|[^/]*:2048)\/login\?/i;
/** A proxy puts its own name after the site's, in which it may write hyphens for the stops. */
const SITE_BEFORE_PROXY = /^(\w+:\/\/)((?:[a-z\d]+[.-]){1,2}(?:com|org|net|gov|edu|info))\.[^/]+/i;

/** The public address behind a library's proxy, which opens only to its members; none if it cannot be told. */
function withoutProxy(address: string): string {
  if (!PROXY_HOST.test(address)) return address;
  const target = /\/login\?q?url=(http.+)/.exec(address)?.[1];
  if (target) return withoutProxy(unescaped(target));
  const bare = address.replace(SITE_BEFORE_PROXY, (_, scheme: string, site: string) =>
    site.includes(".") ? scheme + site : scheme + site.replaceAll("-", "."),
  );
  return PROXY_HOST.test(bare) ? "" : bare;
}

const TRACKING = /^(?:utm_\w+|fbclid|gclid|_ga|_gl|casa_token|mc_[ce]id)=/;

/** An address without what only tells where its reader came from: a search engine's redirect, and tracking codes. */
function withoutTracking(address: string): string {
  const target = /^https?:\/\/(?:www\.)?google\.[a-z.]+\/url\?(?:.*&)?(?:q|url)=(http[^&]+)/.exec(address)?.[1];
  if (target) return withoutTracking(unescaped(target).replaceAll(" ", "%20"));
  return address.replace(/#\.[\w-]{11}$|#:~:text=.*/, "").replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split("&").filter((pair) => !TRACKING.test(pair));
    return kept.length > 0 ? `?${kept.join("&")}` : "";
  });
}

/** An address as any reader can use it; empty if it has no such form. */
export function publicAddress(address: string): string {
  return withoutProxy(withoutTracking(address));
}
