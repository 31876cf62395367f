/** Lets files be dropped on an element. Anything else that is dragged, such as text or a row, passes by. */
export function onDroppedFiles(target: HTMLElement, isOpen: () => boolean, take: (files: File[]) => void): void {
  const listen = (type: 'dragenter' | 'dragover' | 'drop', handle: (data: DataTransfer) => void): void => {
    target.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left to itself, the browser would open the file in place of the page.
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    });
  };
  const mark = (isOver: boolean): void => {
    target.classList.toggle('dragged-over', isOver);
  };
  const onOver = (data: DataTransfer): void => {
    data.dropEffect = isOpen() ? 'copy' : 'none';
    mark(isOpen());
  };
  listen('dragenter', onOver);
  listen('dragover', onOver);
  listen('drop', (data) => {
    mark(false);
    if (isOpen()) take([...data.files]);
  });
  target.addEventListener('dragleave', () => mark(false));
}
