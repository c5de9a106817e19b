import js from "@eslint/js";

const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script" },
    rules: {
      // The scripts share one scope, which TypeScript checks as a whole.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local" }],
      complexity: ["error", 15],
      eqeqeq: "error",
      "max-len": ["error", 120],
      "max-lines-per-function": ["error", 50],
      "no-eval": "error",
      "no-restricted-globals": ["error", { name: "fetch", message: "A page opened from a disk may not fetch." }],
      "no-restricted-properties": [
        "error",
        ...markupSinks.map((property) => ({ property, message: "Users' text must stay text: use make()." })),
      ],
      "prefer-const": "error",
    },
  },
  // The preview's script is only ever served over HTTP.
  { files: ["src/main/resources/**"], rules: { "no-restricted-globals": "off" } },
  { files: ["src/dist/npm/**"], languageOptions: { sourceType: "module" } },
];
