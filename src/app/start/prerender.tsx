/** Runs in the build, and renders what the page shows until the app has started. */
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { CompareLoading } from '../../features/compare/CompareLoading.tsx';
import { LastResortLoading } from '../../features/last-resort/LastResortLoading.tsx';
import { LanguageContext } from '../../i18n/language.ts';
import { fieldTextsOf } from '../../state/form/fieldTexts.ts';
import { LinkForm } from '../../state/form/LinkForm.tsx';
import type { Link, View } from '../../state/link/parameters.ts';
import { parseQuery } from '../../state/link/query.ts';
import { LoadingContext } from '../../state/loading.ts';
import { dayInBratislava, TodayContext } from '../../state/today.ts';
import { Header } from '../shell/Header.tsx';
import { Main } from '../shell/Main.tsx';
import { ScreenLoading } from '../shell/ScreenLoading.tsx';
import { LOADING_LINKS } from './loadingLinks.ts';

const SCREENS: Partial<Record<View, ReactNode>> = { compare: <CompareLoading />, 'last-resort': <LastResortLoading /> };

function loadingPage(link: Link): ReactNode {
  return (
    <LoadingContext value={true}>
      <TodayContext value={dayInBratislava()}>
        <LanguageContext value={link.lang ?? 'sk'}>
          <LinkForm initial={{ ...fieldTextsOf(link), kwh: '' }}>
            {/* Its links would lose the visitor's parameters, which the build cannot know. */}
            <div inert>{link.embed !== '1' && <Header />}</div>
            <Main>{SCREENS[link.view ?? 'compare'] ?? <ScreenLoading />}</Main>
          </LinkForm>
        </LanguageContext>
      </TodayContext>
    </LoadingContext>
  );
}

const htmlOf = (search: string): string => renderToStaticMarkup(loadingPage(parseQuery(search).link));

/** The plain link's state stands in the page. `boot.js` puts another in its place where the visit needs it. */
export const loadingHtml = [
  `<div data-static>${htmlOf('')}</div>`,
  ...LOADING_LINKS.filter(Boolean).map(
    (link) => `<template data-for="${link.replaceAll('&', '&amp;')}">${htmlOf(link)}</template>`,
  ),
].join('');
