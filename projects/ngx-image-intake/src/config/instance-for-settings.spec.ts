import { Component, EnvironmentInjector, createEnvironmentInjector, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { FileChooserService } from '../chooser/file-chooser-service';
import { FileReaderService } from '../reading/file-reader-service';
import { ImageCropService } from '../rendering/image-crop-service';
import { provideImageIntake } from './config';

const route = (providers, parent = TestBed.inject(EnvironmentInjector)) =>
  createEnvironmentInjector(providers, parent);
const file = new File(['abc'], 'a.txt');
const tight = provideImageIntake({ limits: { maxBytes: 2, maxFiles: 1 } });

it("gives the services on a route, and below it, the route's settings", async () => {
  const below = route([], route(tight));
  const tooLarge = { code: 'file-too-large' };
  await expect(firstValueFrom(below.get(FileReaderService).readAsText(file))).rejects.toMatchObject(tooLarge);
  await expect(firstValueFrom(below.get(ImageCropService).crop(file))).rejects.toMatchObject(tooLarge);
  const { refused } = await firstValueFrom(below.get(FileChooserService).take([file, file]));
  expect(refused[0].error.code).toBe('too-many-files');
  expect(await firstValueFrom(TestBed.inject(FileReaderService).readAsText(file))).toBe('abc');
});

it('keeps one instance where the settings are the same', () => {
  expect(route([]).get(FileReaderService)).toBe(TestBed.inject(FileReaderService));
});

it("keeps the app's own replacement on every route", () => {
  const double = {};
  TestBed.configureTestingModule({ providers: [{ provide: FileReaderService, useValue: double }] });
  expect(route(tight).get(FileReaderService)).toBe(double);
});

it("gives a service that a component lists the component's settings", async () => {
  @Component({ template: '', providers: [tight, FileReaderService] })
  class Host {
    reader = inject(FileReaderService);
  }
  const { reader } = TestBed.createComponent(Host).componentInstance;
  await expect(firstValueFrom(reader.readAsText(file))).rejects.toMatchObject({ code: 'file-too-large' });
});
