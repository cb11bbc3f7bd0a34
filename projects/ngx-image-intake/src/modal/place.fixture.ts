import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ViewContainerRef, provideZoneChangeDetection, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideImageIntakeTesting } from 'ngx-image-intake/testing';

@Component({ template: '<button>Open</button><ng-container #place />' })
class Host {
  readonly place = viewChild.required('place', { read: ViewContainerRef });
}

/** A place for a modal, beside a button that has the focus. */
export function makePlace() {
  TestBed.configureTestingModule({ providers: [provideZoneChangeDetection(), provideImageIntakeTesting()] });
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  fixture.nativeElement.querySelector('button').focus();
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return { fixture, loader, place: fixture.componentInstance.place() };
}
