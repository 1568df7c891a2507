<svg width="52" height="52" viewBox="0 0 52 52" aria-hidden="true">
  <rect width="52" height="52" rx="13" fill="var(--accent)" />
  <g fill="none" stroke="var(--on-accent)" stroke-width="2.6" stroke-linecap="round" stroke-linejoin="round">
    <path d="M9 26h6M38 13H15v26h23M21 13l8 13h9" />
    <path d="M21 39l8-13" stroke-dasharray="1 4.6" />
  </g>
  <g fill="var(--on-accent)">
    <circle cx="39" cy="13" r="3.6" />
    <circle cx="39" cy="26" r="3.6" />
    <circle cx="39" cy="39" r="3.6" />
  </g>
</svg>
