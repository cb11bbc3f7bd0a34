import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** An example, beside the very file that runs it. */
@Component({
  selector: 'app-example',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section [attr.aria-label]="heading()">
      <div class="live">
        <h2>{{ heading() }}</h2>
        <ng-content />
      </div>
      <div class="code" tabindex="0" role="group" [attr.aria-label]="file()">
        <pre>@for (token of tokens(); track $index) {<span [class]="token.kind">{{ token.text }}</span>}</pre>
      </div>
    </section>
  `,
})
export class Example {
  readonly heading = input.required<string>();
  readonly file = input.required<string>();

  private readonly source = httpResource.text(() => `examples/${this.file()}`);
  protected readonly tokens = computed(() => {
    const source = this.source.hasValue() ? this.source.value() : '';
    const fromTemplate = source.slice(source.indexOf('@Component'));
    return fromTemplate.split(/("[^"\n]*"|'[^'\n]*'|(?<=<\/?)[a-z][\w-]*(?=[\s>]))/).map((text, at) => ({
      text,
      kind: at % 2 ? (/^["']/.test(text) ? 'string' : 'tag') : '',
    }));
  });
}
