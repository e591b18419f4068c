const query = (parameters) => {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== '');
  return given.length ? `?${new URLSearchParams(given)}` : '';
};

export const address = (service, study, path, parameters = {}) =>
  `/${service}/v1/studies/${encodeURIComponent(study)}/${path}${query(parameters)}`;

export async function send(url, options) {
  let answer;
  try {
    answer = await fetch(url, options);
  } catch {
    throw new Error('Trialstream cannot be reached.');
  }
  if (!answer.ok) {
    const detail = await answer.json().then((body) => body.detail, () => null);
    throw Object.assign(new Error(detail ?? `The request failed (${answer.status}).`), { status: answer.status });
  }
  return answer;
}

export const json = async (url, options) => (await send(url, options)).json();

/** A page's place is in the address, so that it can be bookmarked: #/study/page/id?cut=name */
export function place() {
  const [path, parameters] = location.hash.slice(2).split('?');
  const [study, page, id] = path.split('/').map(decodeURIComponent);
  return { study, page: page || 'overview', id, cut: new URLSearchParams(parameters).get('cut') ?? '' };
}

export const link = ({ study, cut }, ...steps) => `#/${[study, ...steps].map(encodeURIComponent).join('/')}${query({ cut })}`;
