/** The labels of a page's charts that leave their card or their bar, or lie on top of another. */
export function misplacedLabels(page) {
  return page.locator("figure").evaluateAll((figures) =>
    figures.flatMap((figure) => {
      const labels = [...figure.querySelectorAll(".name, .figure, .segment span, .tradeoff th, .gauge span")].map(
        (label) => {
          const range = document.createRange();
          range.selectNodeContents(label);
          const room = label.closest(".segment, figure").getBoundingClientRect();
          return { text: label.textContent, box: range.getBoundingClientRect(), room };
        },
      );
      const collide = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const isMisplaced = ({ box, room }) =>
        box.left < room.left || box.right > room.right || labels.some((other) => collide(box, other.box));
      return labels.filter((label) => label.box.width > 0 && isMisplaced(label)).map(({ text }) => text);
    }),
  );
}
