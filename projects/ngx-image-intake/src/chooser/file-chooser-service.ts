import { Injectable, NgZone, inject } from '@angular/core';
import {
  chooseFiles,
  takeFiles,
  ɵreportSettings as reportSettings,
  type ChooseOptions,
  type PickOptions,
  type PickResult,
  type WithNulls,
} from 'ngx-image-intake/core';
import { filter, type Observable } from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { instanceForSettings } from '../config/instance-for-settings';
import { observeTask } from '../zone/observe-task';

/** Picks files from code. Its Observables are cold, and unsubscribing aborts. */
@Injectable({ providedIn: 'any', useFactory: () => instanceForSettings(FileChooserService) })
export class FileChooserService {
  private readonly zone = inject(NgZone);
  private readonly limits = inject(INTAKE_CONFIG).limits;

  /** Opens the chooser; subscribe in a click or a key press. Completes with no value when it is dismissed. */
  choose(options: WithNulls<Omit<ChooseOptions, 'signal'>> = {}): Observable<PickResult> {
    if (typeof ngDevMode === 'undefined' || ngDevMode) reportSettings('rules', options.rules, this);
    const limits = { ...this.limits, ...options.limits };
    return observeTask(this.zone, (signal) => chooseFiles({ ...options, limits, signal })).pipe(
      filter(({ files, refused }) => files.length + refused.length > 0),
    );
  }

  /** Sorts the files of a picture's URL, a list, or a drop or paste by the rules. */
  take(
    from: DataTransfer | ArrayLike<File> | string,
    options: WithNulls<Omit<PickOptions, 'signal'>> = {},
  ): Observable<PickResult> {
    if (typeof ngDevMode === 'undefined' || ngDevMode) reportSettings('rules', options.rules, this);
    const limits = { ...this.limits, ...options.limits };
    return observeTask(this.zone, (signal) => takeFiles(from, { ...options, limits, signal }));
  }
}
