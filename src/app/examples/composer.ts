import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IntakeDropZone, injectPictureStore } from 'ngx-image-intake';
import { Chat } from '../chat';
import { Server, remembered } from '../server';

@Component({
  selector: 'app-composer',
  imports: [FormsModule, IntakeDropZone],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './composer.css',
  template: `
    <div role="log" aria-label="Messages">
      @for (message of chat.messages(); track $index) {
        <div class="message">
          @for (url of message.pictures; track $index) {
            <img alt="A picture that was sent" [src]="url" />
          }
          <p>{{ message.text }}</p>
        </div>
      }
    </div>
    <form
      #zone="intakeDropZone"
      intakeDropZone
      pasteScope="focus"
      (filesDropped)="store.add($event)"
      (filesRefused)="store.refuse($event)"
      (ngSubmit)="send()"
    >
      <ul aria-label="Attachments">
        @for (picture of store.pictures(); track picture.key) {
          <li>
            <button
              type="button"
              class="thumbnail"
              [attr.aria-label]="'Edit ' + picture.name"
              (click)="store.openEditor(picture.key)"
            >
              @if (picture.preview) {
                <img alt="" [src]="picture.preview" />
              }
            </button>
            <button
              type="button"
              class="remove"
              [attr.aria-label]="'Remove ' + picture.name"
              (click)="store.remove(picture.key)"
            >
              ×
            </button>
            @if (picture.status === 'failed') {
              <button
                type="button"
                class="retry"
                [attr.aria-label]="'Retry ' + picture.name"
                (click)="store.retry(picture.key)"
              >
                Retry
              </button>
            } @else if (picture.status !== 'stored') {
              <progress [attr.aria-label]="picture.name" [attr.value]="picture.progress"></progress>
            }
          </li>
        }
      </ul>
      <div class="line">
        <button type="button" aria-label="Attach pictures" (click)="zone.choose({ accept: 'image/*' })">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M15 8v8a3 3 0 0 1-6 0V6a4.5 4.5 0 0 1 9 0v10a6 6 0 0 1-12 0V8" />
          </svg>
        </button>
        <input
          name="text"
          aria-label="Message"
          autocomplete="off"
          [readonly]="isSending()"
          [(ngModel)]="text"
        />
        <button class="send" [attr.aria-disabled]="isSending()">
          {{ isSending() ? 'Sending…' : 'Send' }}
        </button>
      </div>
      <div role="alert">
        @for (refusal of store.refusals(); track refusal) {
          <p>{{ refusal.file?.name }} {{ refusal.error.message }}</p>
        }
        @for (picture of store.pictures(); track picture.key) {
          @if (picture.error) {
            <p>{{ picture.name }} {{ picture.error.message }}</p>
          }
        }
        @if (chat.hasFailed()) {
          <p>The message was not sent. Try again.</p>
        }
        @if (store.draftStatus() === 'unavailable' && store.pictures().length) {
          <p>This device cannot keep your pictures. Send them before you leave.</p>
        }
      </div>
      @if (store.refusals().length) {
        <button type="button" (click)="store.dismissRefusals()">Dismiss</button>
      }
      @if (store.restorable()) {
        <button type="button" (click)="store.restoreDraft()">Add the unsent pictures from earlier</button>
      }
    </form>
  `,
})
export class Composer {
  readonly chat = inject(Chat);
  private readonly server = inject(Server);
  readonly text = remembered<string>('message', '');
  readonly isSending = signal(false);
  readonly store = injectPictureStore({
    draft: 'composer',
    multiple: true,
    output: { width: 1600, height: 1600, fit: 'inside' },
    transport: this.server.transport,
    storedUrl: this.server.urlOf,
  });

  async send(): Promise<void> {
    if (this.isSending() || !(this.text().trim() || this.store.pictures().length)) return;
    this.isSending.set(true);
    await this.store.whenIdle();
    const keys = this.store.pictures().map(({ key }) => key);
    const message = { text: this.text(), pictures: this.store.value() as string[] };
    if (!this.store.errors() && (await this.chat.post(message))) {
      this.store.forget(keys);
      this.text.set('');
    }
    this.isSending.set(false);
  }
}
