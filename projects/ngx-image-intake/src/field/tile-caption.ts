import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, output } from '@angular/core';
import { asLabel, injectTileTexts } from './tile-texts';

/** Where a picture's caption is typed. It is one line of text, which wraps and grows so that all of it can be read. */
@Component({
  selector: 'intake-tile-caption',
  template: `
    @let t = texts();
    <div [attr.data-text]="caption()">
      <textarea
        #input
        rows="1"
        dir="auto"
        enterkeyhint="next"
        data-action="caption"
        [value]="caption()"
        [placeholder]="prompt()"
        [attr.aria-label]="t.actionOn(t.caption, name())"
        [attr.aria-required]="required() || null"
        [attr.aria-invalid]="isMissing() || null"
        [disabled]="disabled()"
        (input)="type($event, input.value)"
        (change)="$event.stopPropagation()"
        (keydown.enter)="goOn($event, input)"
        (blur)="showsError.set(true)"
      ></textarea>
    </div>
  `,
  styleUrls: ['../theme/theme.scss', './tile-caption.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TileCaption {
  readonly caption = input.required<string>();
  readonly name = input.required<string>();
  readonly required = input.required<boolean>();
  readonly disabled = input.required<boolean>();
  readonly touched = input.required<boolean>();
  readonly typed = output<string>();

  protected readonly texts = injectTileTexts();
  protected readonly showsError = linkedSignal(this.touched);
  protected readonly isMissing = computed(
    () => this.showsError() && this.required() && !this.disabled() && !this.caption().trim(),
  );
  protected readonly prompt = computed(() =>
    this.required() ? asLabel(this.texts().captionRequired) : this.texts().caption,
  );

  protected type(event: Event, text: string): void {
    event.stopPropagation();
    this.typed.emit(text.replaceAll('\n', ' '));
  }

  /** Enter goes to the next caption. While a word is composed, it belongs to the input method. */
  protected goOn(event: Event, input: HTMLElement): void {
    if ((event as KeyboardEvent).isComposing) return;
    event.preventDefault();
    const list = input.closest('.intake-tiles');
    const all = Array.from(list?.querySelectorAll<HTMLElement>('[data-action=caption]:enabled') ?? []);
    all[all.indexOf(input) + 1]?.focus();
  }
}
