import '@fontsource-variable/inter';
import './styles/theme.css';
import './styles/text.css';
import './styles/controls.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { loadFonts } from './drawing/theme';

mount(App, { target: document.body });
// The first drawing waits for these.
void loadFonts();
