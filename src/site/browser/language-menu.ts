// Starlight's menu keeps the fragment, but a translated heading has another id. This opens the reader's own section.

/** How far below the place that a link scrolls it to a heading still counts as reached, in pixels. */
const slack = 32;

function linkedElement(): HTMLElement | null {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

const isDrawn = (element: Element): boolean => element.getClientRects().length > 0;

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return isDrawn(element) && bottom >= 0 && top < innerHeight;
}

function lastHeadingReached(): Element | undefined {
  const edge = (parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0) + slack;
  const headings = [...document.querySelectorAll('.sl-markdown-content :is(h2, h3, h4, h5, h6)[id]')];
  return headings.filter((heading) => isDrawn(heading) && heading.getBoundingClientRect().top <= edge).at(-1);
}

function fragmentFor(option: HTMLOptionElement): string {
  const linked = linkedElement();
  // A fragment that names no element is a tool's state, such as the playground's code.
  if (location.hash && !linked) return location.hash;
  const id = (linked && isInView(linked) ? linked : lastHeadingReached())?.id ?? '';
  const translated = new Map<string, string>(Object.entries(JSON.parse(option.dataset.sections ?? '{}')));
  return encodeURIComponent(translated.get(id) ?? id);
}

function switchLanguage(event: Event): void {
  const { target } = event;
  const isMenu = target instanceof HTMLSelectElement && target.closest('starlight-lang-select');
  const option = isMenu ? target.selectedOptions[0] : undefined;
  if (!option) return;
  event.stopPropagation();
  const address = new URL(option.value, location.href);
  address.search = location.search;
  address.hash = fragmentFor(option);
  location.assign(address);
}

document.addEventListener('change', switchLanguage, { capture: true });
