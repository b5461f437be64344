const TYPE = "application/x-quboid-field";

/** Returns the properties of an element that is dragged as a level or a measure. */
export function dragged(name) {
  return {
    draggable: true,
    onDragStart(event) {
      event.dataTransfer.setData(TYPE, name);
      event.dataTransfer.effectAllowed = "move";
    },
  };
}

/** Returns the properties of an element that takes what is dragged. The innermost one gets it. */
export function target(receive) {
  return {
    onDragOver(event) {
      if (event.dataTransfer.types.includes(TYPE)) {
        event.preventDefault();
        event.stopPropagation();
        event.currentTarget.dataset.over = "";
      }
    },
    onDragLeave(event) {
      delete event.currentTarget.dataset.over;
    },
    onDrop(event) {
      event.preventDefault();
      event.stopPropagation();
      delete event.currentTarget.dataset.over;
      receive(event.dataTransfer.getData(TYPE));
    },
  };
}
