const sessions = new WeakMap();

async function send(page, method, params) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  await sessions.get(page).send(method, params);
}

/** Resolves once the page has handled the input so far, and has drawn it. */
export function nextFrame(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
}

/** A point of an element, given as fractions of its size. */
export async function pointIn(locator, u = 0.5, v = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width * u, y + height * v];
}

/** Puts a mouse, a pen or fingers down on points. `move` takes a distance for each of them. */
export async function press(page, kind, ...points) {
  const dispatch = async (phase) => {
    if (kind === 'touch') {
      const touchPoints = phase === 2 ? [] : points.map(([x, y], id) => ({ x, y, id }));
      const type = ['touchStart', 'touchMove', 'touchEnd'][phase];
      await send(page, 'Input.dispatchTouchEvent', { type, touchPoints });
    } else {
      const [[x, y]] = points;
      const type = ['mousePressed', 'mouseMoved', 'mouseReleased'][phase];
      const buttons = { button: 'left', buttons: phase === 2 ? 0 : 1, clickCount: phase === 1 ? 0 : 1 };
      await send(page, 'Input.dispatchMouseEvent', { type, x, y, pointerType: kind, ...buttons });
    }
  };
  await dispatch(0);
  return {
    move: async (...distances) => {
      for (let step = 0; step < 4; step++) {
        points = points.map(([x, y], at) => [x + distances[at][0] / 4, y + distances[at][1] / 4]);
        await dispatch(1);
      }
      await nextFrame(page);
    },
    release: async () => {
      await dispatch(2);
      await nextFrame(page);
    },
  };
}

export async function drag(page, kind, from, distance) {
  const pointer = await press(page, kind, from);
  await pointer.move(distance);
  await pointer.release();
}

/** Spreads two fingers about a point, from 60 pixels apart to `factor` times that. */
export async function pinch(page, [x, y], factor) {
  const fingers = await press(page, 'touch', [x - 30, y], [x + 30, y]);
  await fingers.move([30 - 30 * factor, 0], [30 * factor - 30, 0]);
  await fingers.release();
}
