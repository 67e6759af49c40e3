// Starts the page's own compiled module in a worker, so nothing is downloaded twice and the two never differ
// in version. The module takes over `onmessage` when it starts.
onmessage = ({ data: [script, module] }) => {
  const early = [];
  onmessage = (event) => early.push(event);
  import(script)
    .then((app) => app.default({ module_or_path: module }))
    .then(() => early.forEach((event) => onmessage(event)))
    .catch(reportError);
};
