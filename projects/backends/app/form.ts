import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { createClient } from '@supabase/supabase-js';
import { initializeApp } from 'firebase/app';
import { connectStorageEmulator, getStorage } from 'firebase/storage';
import { IntakeImageField, injectPictureStore, type ImageFieldValue } from 'ngx-image-intake';
import { UploadService, type UploadTransport } from 'ngx-image-intake/upload';
import { demoTransport, type TransportKind } from '../../../src/app/transports';
import { injectApiTransport } from '../tmp/recipes/to-api';
import { injectAzureTransport } from '../tmp/recipes/to-azure';
import { firebaseTransport } from '../tmp/recipes/to-firebase';
import { graphqlTransport } from '../tmp/recipes/to-graphql';
import { supabaseTransport } from '../tmp/recipes/to-supabase';

const query = new URLSearchParams(location.search);
/** Where the vendors' servers are: on loopback, and on another origin than the page. */
const vendor = new URL(`http://127.0.0.1:${query.get('vendorPort')}`);

const TRANSPORTS: Record<string, () => UploadTransport> = {
  api: injectApiTransport,
  graphql: () => graphqlTransport,
  azure: injectAzureTransport,
  firebase: () => {
    const storage = getStorage(initializeApp({ projectId: 'demo-photos', storageBucket: 'photos' }));
    connectStorageEmulator(storage, vendor.hostname, Number(vendor.port));
    return firebaseTransport(storage, 'user');
  },
  supabase: () => {
    const supabase = createClient(vendor.origin, 'publishable-key');
    Object.assign(window, { signedIn: supabase.auth.signInAnonymously() });
    return supabaseTransport(supabase, vendor.origin, 'user');
  },
};

/** A gallery with a draft, on the transport that `?to=` names: a recipe's, or one of the demo's. */
@Component({
  selector: 'app-form',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <intake-image-field
      aria-label="Photos"
      multiple
      [formControl]="photos"
      [store]="store"
      [transport]="transport"
      [storedUrl]="urlOf"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Form {
  private readonly to = query.get('to') ?? '';
  readonly transport = TRANSPORTS[this.to]?.() ?? demoTransport(this.to as TransportKind);
  readonly store = injectPictureStore({ draft: 'backends' });
  readonly photos = new FormControl<ImageFieldValue[]>([], { nonNullable: true });
  readonly uploads = inject(UploadService);
  readonly urlOf = (response: unknown): string => (Object(response).addPhoto ?? response).url;
  /** The value at the first moment at which the form was valid, as an eager app would submit it. */
  submitted?: ImageFieldValue[];

  constructor() {
    this.photos.events.subscribe(() => {
      const { valid, value } = this.photos;
      if (valid && value.length) this.submitted ??= value;
    });
  }
}
