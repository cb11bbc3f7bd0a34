import type { CameraHardware } from './camera-hardware';
import { FULL_SIZE, reachFullSize } from './full-size';

export type Facing = 'user' | 'environment';

/** Each is the key of the text that explains it. */
export type CameraProblem =
  'cameraDenied' | 'cameraMissing' | 'cameraBusy' | 'cameraUnplugged' | 'cameraInsecure' | 'cameraFailed';

export type CameraStep =
  | { name: 'starting' }
  | { name: 'live' }
  | { name: 'taking' }
  | { name: 'taken'; photo: Blob }
  | { name: 'failed'; problem: CameraProblem };

export interface CameraState {
  step: CameraStep;
  cameras: { id: string; label: string }[];
  /** The camera that runs, or that was asked for. */
  cameraId?: string;
  mirrored: boolean;
}

/** Where a session shows itself. */
export interface CameraView {
  play(stream: MediaStream): Promise<void>;
  grab(): Promise<Blob>;
  changed(state: CameraState): void;
}

export const FIRST_STATE: CameraState = { step: { name: 'starting' }, cameras: [], mirrored: false };

const PROBLEMS: Partial<Record<string, CameraProblem>> = {
  NotAllowedError: 'cameraDenied',
  SecurityError: 'cameraDenied',
  NotFoundError: 'cameraMissing',
  OverconstrainedError: 'cameraMissing',
  NotReadableError: 'cameraBusy',
  // Firefox's word for a camera that another program holds.
  AbortError: 'cameraBusy',
};

function stop(stream?: MediaStream): void {
  for (const track of stream?.getTracks() ?? []) track.stop();
}

/** One use of the camera, from the request for permission to `close()`. It alone holds the stream. */
export class CameraSession {
  private state = FIRST_STATE;
  private stream?: MediaStream;
  /** Grows whenever the stream is let go, so that an answer that comes later is known to be stale. */
  private turn = 0;
  private readonly closed = new AbortController();

  constructor(
    private readonly hardware: Pick<CameraHardware, 'isSecure' | 'devices'>,
    private readonly facing: Facing,
    private readonly view: CameraView,
  ) {
    const { signal } = this.closed;
    hardware.devices?.addEventListener?.('devicechange', () => void this.listCameras(), { signal });
  }

  /** Starts a camera: by default the last one if it is still there, or else one that faces the right way. */
  async start(cameraId = this.lastCamera()): Promise<void> {
    const { isSecure, devices } = this.hardware;
    if (this.closed.signal.aborted) return;
    if (!isSecure) return this.fail('cameraInsecure');
    if (!devices) return this.fail('cameraMissing');
    // First, as a phone cannot run two cameras at once.
    const turn = this.release();
    this.update({ step: { name: 'starting' }, cameraId });
    try {
      const which = cameraId ? { deviceId: { exact: cameraId } } : { facingMode: this.facing };
      const stream = await devices.getUserMedia({ video: { ...FULL_SIZE, ...which } });
      if (turn !== this.turn) return stop(stream);
      this.hold(stream);
      await reachFullSize(stream.getVideoTracks()[0]);
      if (turn !== this.turn) return;
      await this.view.play(stream);
      if (turn === this.turn) this.update({ step: { name: 'live' } });
    } catch (error) {
      if (turn === this.turn) this.fail(PROBLEMS[(error as Error | undefined)?.name ?? ''] ?? 'cameraFailed');
    }
  }

  async take(): Promise<void> {
    if (this.state.step.name !== 'live') return;
    this.update({ step: { name: 'taking' } });
    const taking: CameraStep = this.state.step;
    const photo = await this.view.grab().catch(() => undefined);
    // The user may have chosen another camera meanwhile.
    if (this.state.step !== taking) return;
    if (photo) this.update({ step: { name: 'taken', photo } });
    else this.fail('cameraFailed');
  }

  async retake(): Promise<void> {
    if (this.stream) this.update({ step: { name: 'live' } });
    else await this.start();
  }

  /** Plays a preview again that the browser has paused. No photo can be taken until it shows a new frame. */
  async resume(): Promise<void> {
    const { stream, turn } = this;
    if (!stream || this.state.step.name !== 'live') return;
    this.update({ step: { name: 'starting' } });
    try {
      await this.view.play(stream);
      if (turn === this.turn) this.update({ step: { name: 'live' } });
    } catch {
      if (turn === this.turn) await this.start();
    }
  }

  /** Turns the camera off, also one that is granted only later. */
  close(): void {
    this.closed.abort();
    this.release();
  }

  private hold(stream: MediaStream): void {
    this.stream = stream;
    const [track] = stream.getVideoTracks();
    const { deviceId, facingMode } = track.getSettings();
    track.addEventListener('ended', () => {
      if (this.stream !== stream) return;
      // A photo that was taken outlasts its camera.
      if (['taking', 'taken'].includes(this.state.step.name)) this.release();
      else this.fail('cameraUnplugged');
    });
    // A computer's webcam does not say which way it faces, and nearly always faces the user.
    this.update({ cameraId: deviceId, mirrored: !facingMode || facingMode === 'user' });
    // Only now do the cameras have names.
    void this.listCameras();
  }

  private release(): number {
    stop(this.stream);
    this.stream = undefined;
    return ++this.turn;
  }

  private fail(problem: CameraProblem): void {
    this.release();
    this.update({ step: { name: 'failed', problem } });
    // Another camera may work.
    void this.listCameras();
  }

  private lastCamera(): string | undefined {
    return this.state.cameras.find(({ id }) => id === this.state.cameraId)?.id;
  }

  private async listCameras(): Promise<void> {
    const devices = (await this.hardware.devices?.enumerateDevices().catch(() => undefined)) ?? [];
    const cameras = devices.filter(({ kind, deviceId }) => kind === 'videoinput' && deviceId);
    this.update({ cameras: cameras.map(({ deviceId, label }) => ({ id: deviceId, label })) });
  }

  private update(change: Partial<CameraState>): void {
    if (!this.closed.signal.aborted) this.view.changed((this.state = { ...this.state, ...change }));
  }
}
