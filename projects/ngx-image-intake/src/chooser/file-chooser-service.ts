import { Injectable, NgZone, inject } from '@angular/core';
import {
  chooseFiles,
  takeFiles,
  type ChooseOptions,
  type PickOptions,
  type PickResult,
} from 'ngx-image-intake/core';
import { filter, type Observable } from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { observeTask } from '../zone/observe-task';

/** Picks files from code. Its Observables are cold, and unsubscribing aborts. */
@Injectable({ providedIn: 'root' })
export class FileChooserService {
  private readonly zone = inject(NgZone);
  private readonly limits = inject(INTAKE_CONFIG).limits;

  /** Opens the chooser; subscribe in a click or a key press. Completes with no value when it is dismissed. */
  choose(options: Omit<ChooseOptions, 'signal'> = {}): Observable<PickResult> {
    const limits = { ...this.limits, ...options.limits };
    return observeTask(this.zone, (signal) => chooseFiles({ ...options, limits, signal })).pipe(
      filter(({ files, refused }) => files.length + refused.length > 0),
    );
  }

  /** Sorts the files of a picture's URL, a list, or a drop or paste by the rules. */
  take(
    from: DataTransfer | ArrayLike<File> | string,
    options: Omit<PickOptions, 'signal'> = {},
  ): Observable<PickResult> {
    const limits = { ...this.limits, ...options.limits };
    return observeTask(this.zone, (signal) => takeFiles(from, { ...options, limits, signal }));
  }
}
