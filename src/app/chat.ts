import { HttpClient } from '@angular/common/http';
import { Injectable, inject, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';

export interface Message {
  text: string;
  pictures: string[];
}

/** The demo's conversation. */
@Injectable({ providedIn: 'root' })
export class Chat {
  private readonly http = inject(HttpClient);
  readonly messages = signal<Message[]>([]);
  readonly hasFailed = signal(false);

  constructor() {
    this.http.get<Message[]>('/api/messages').subscribe({
      next: (messages) => this.messages.set(messages),
      error: () => undefined,
    });
  }

  /** Says whether the server has taken the message. */
  async post(message: Message): Promise<boolean> {
    try {
      this.messages.set(await firstValueFrom(this.http.post<Message[]>('/api/messages', message)));
      this.hasFailed.set(false);
    } catch {
      this.hasFailed.set(true);
    }
    return !this.hasFailed();
  }
}
