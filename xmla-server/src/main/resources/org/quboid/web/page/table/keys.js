import { ROW_HEIGHT } from "./layout.js";

/** Headings have negative rows and columns. Returns where a key leads, if it is one that moves. */
export function moved({ row, column }, event, bounds, height) {
  const page = Math.max(1, Math.floor(height / ROW_HEIGHT) + bounds.firstRow - 1);
  const far = event.ctrlKey || event.metaKey;
  const target = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - page, column],
    PageDown: [row + page, column],
    Home: [far ? 0 : row, bounds.firstColumn],
    End: [far ? bounds.lastRow : row, bounds.lastColumn],
  }[event.key];
  return target && within({ row: target[0], column: target[1] }, bounds);
}

export function within({ row, column }, { firstRow, lastRow, firstColumn, lastColumn }) {
  return {
    row: Math.max(firstRow, Math.min(lastRow, row)),
    column: Math.max(firstColumn, Math.min(lastColumn, column)),
  };
}

/** Scrolls just enough that no heading hides a cell. */
export function reveal(element, { row, column }, { starts, titlesWidth }, headingRows) {
  const fit = (now, least, most) => Math.min(Math.max(now, least), most);
  if (row >= 0) {
    element.scrollTop = fit(
      element.scrollTop,
      (row + 1 + headingRows) * ROW_HEIGHT - element.clientHeight,
      row * ROW_HEIGHT,
    );
  }
  const least = column < 0 ? 0 : titlesWidth + starts[column + 1] - element.clientWidth;
  element.scrollLeft = column < 0 ? 0 : fit(element.scrollLeft, least, Math.max(starts[column], least));
}
