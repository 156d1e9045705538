// Built from frontend/ by scripts/frontend build. Do not edit.
var ur=Object.defineProperty;var hr=Object.getOwnPropertyDescriptor;var g=(n,t,e,r)=>{for(var s=r>1?void 0:r?hr(t,e):t,i=n.length-1,o;i>=0;i--)(o=n[i])&&(s=(r?o(t,e,s):o(s))||s);return r&&s&&ur(t,e,s),s};var O="projector_rs232";function Re({entities:n},t){return t.startsWith("media_player.")&&n[t]?.platform===O}function pe(){return document.querySelector("home-assistant")?.hass}function Oe(n,t){let e={detail:{entityId:t},bubbles:!0,composed:!0};n.dispatchEvent(new CustomEvent("hass-more-info",e))}var Pe=globalThis,Me=Pe.ShadowRoot&&(Pe.ShadyCSS===void 0||Pe.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,st=Symbol(),$t=new WeakMap,$e=class{constructor(t,e,r){if(this._$cssResult$=!0,r!==st)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(Me&&t===void 0){let r=e!==void 0&&e.length===1;r&&(t=$t.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),r&&$t.set(e,t))}return t}toString(){return this.cssText}},xt=n=>new $e(typeof n=="string"?n:n+"",void 0,st),v=(n,...t)=>{let e=n.length===1?n[0]:t.reduce((r,s,i)=>r+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+n[i+1],n[0]);return new $e(e,n,st)},wt=(n,t)=>{if(Me)n.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let r=document.createElement("style"),s=Pe.litNonce;s!==void 0&&r.setAttribute("nonce",s),r.textContent=e.cssText,n.appendChild(r)}},nt=Me?n=>n:n=>n instanceof CSSStyleSheet?(t=>{let e="";for(let r of t.cssRules)e+=r.cssText;return xt(e)})(n):n;var{is:mr,defineProperty:fr,getOwnPropertyDescriptor:gr,getOwnPropertyNames:vr,getOwnPropertySymbols:br,getPrototypeOf:yr}=Object,Ne=globalThis,_t=Ne.trustedTypes,$r=_t?_t.emptyScript:"",xr=Ne.reactiveElementPolyfillSupport,xe=(n,t)=>n,we={toAttribute(n,t){switch(t){case Boolean:n=n?$r:null;break;case Object:case Array:n=n==null?n:JSON.stringify(n)}return n},fromAttribute(n,t){let e=n;switch(t){case Boolean:e=n!==null;break;case Number:e=n===null?null:Number(n);break;case Object:case Array:try{e=JSON.parse(n)}catch{e=null}}return e}},Ue=(n,t)=>!mr(n,t),kt={attribute:!0,type:String,converter:we,reflect:!1,useDefault:!1,hasChanged:Ue};Symbol.metadata??=Symbol("metadata"),Ne.litPropertyMetadata??=new WeakMap;var B=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=kt){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let r=Symbol(),s=this.getPropertyDescriptor(t,r,e);s!==void 0&&fr(this.prototype,t,s)}}static getPropertyDescriptor(t,e,r){let{get:s,set:i}=gr(this.prototype,t)??{get(){return this[e]},set(o){this[e]=o}};return{get:s,set(o){let a=s?.call(this);i?.call(this,o),this.requestUpdate(t,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??kt}static _$Ei(){if(this.hasOwnProperty(xe("elementProperties")))return;let t=yr(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(xe("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(xe("properties"))){let e=this.properties,r=[...vr(e),...br(e)];for(let s of r)this.createProperty(s,e[s])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[r,s]of e)this.elementProperties.set(r,s)}this._$Eh=new Map;for(let[e,r]of this.elementProperties){let s=this._$Eu(e,r);s!==void 0&&this._$Eh.set(s,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let r=new Set(t.flat(1/0).reverse());for(let s of r)e.unshift(nt(s))}else t!==void 0&&e.push(nt(t));return e}static _$Eu(t,e){let r=e.attribute;return r===!1?void 0:typeof r=="string"?r:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let r of e.keys())this.hasOwnProperty(r)&&(t.set(r,this[r]),delete this[r]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return wt(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,r){this._$AK(t,r)}_$ET(t,e){let r=this.constructor.elementProperties.get(t),s=this.constructor._$Eu(t,r);if(s!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:we).toAttribute(e,r.type);this._$Em=t,i==null?this.removeAttribute(s):this.setAttribute(s,i),this._$Em=null}}_$AK(t,e){let r=this.constructor,s=r._$Eh.get(t);if(s!==void 0&&this._$Em!==s){let i=r.getPropertyOptions(s),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:we;this._$Em=s;let a=o.fromAttribute(e,i.type);this[s]=a??this._$Ej?.get(s)??a,this._$Em=null}}requestUpdate(t,e,r,s=!1,i){if(t!==void 0){let o=this.constructor;if(s===!1&&(i=this[t]),r??=o.getPropertyOptions(t),!((r.hasChanged??Ue)(i,e)||r.useDefault&&r.reflect&&i===this._$Ej?.get(t)&&!this.hasAttribute(o._$Eu(t,r))))return;this.C(t,e,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:r,reflect:s,wrapped:i},o){r&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,o??e??this[t]),i!==!0||o!==void 0)||(this._$AL.has(t)||(this.hasUpdated||r||(e=void 0),this._$AL.set(t,e)),s===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[s,i]of this._$Ep)this[s]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[s,i]of r){let{wrapped:o}=i,a=this[s];o!==!0||this._$AL.has(s)||a===void 0||this.C(s,void 0,i,a)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(e)):this._$EM()}catch(r){throw t=!1,this._$EM(),r}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};B.elementStyles=[],B.shadowRootOptions={mode:"open"},B[xe("elementProperties")]=new Map,B[xe("finalized")]=new Map,xr?.({ReactiveElement:B}),(Ne.reactiveElementVersions??=[]).push("2.1.2");var ot=globalThis,At=n=>n,Le=ot.trustedTypes,St=Le?Le.createPolicy("lit-html",{createHTML:n=>n}):void 0,at="$lit$",I=`lit$${Math.random().toFixed(9).slice(2)}$`,ct="?"+I,wr=`<${ct}>`,te=document,ke=()=>te.createComment(""),Ae=n=>n===null||typeof n!="object"&&typeof n!="function",lt=Array.isArray,Ot=n=>lt(n)||typeof n?.[Symbol.iterator]=="function",it=`[ 	
\f\r]`,_e=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Et=/-->/g,jt=/>/g,X=RegExp(`>|${it}(?:([^\\s"'>=/]+)(${it}*=${it}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Tt=/'/g,Ct=/"/g,Pt=/^(?:script|style|textarea|title)$/i,dt=n=>(t,...e)=>({_$litType$:n,strings:t,values:e}),l=dt(1),ys=dt(2),$s=dt(3),_=Symbol.for("lit-noChange"),d=Symbol.for("lit-nothing"),Rt=new WeakMap,ee=te.createTreeWalker(te,129);function Mt(n,t){if(!lt(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return St!==void 0?St.createHTML(t):t}var Nt=(n,t)=>{let e=n.length-1,r=[],s,i=t===2?"<svg>":t===3?"<math>":"",o=_e;for(let a=0;a<e;a++){let c=n[a],p,f,h=-1,u=0;for(;u<c.length&&(o.lastIndex=u,f=o.exec(c),f!==null);)u=o.lastIndex,o===_e?f[1]==="!--"?o=Et:f[1]!==void 0?o=jt:f[2]!==void 0?(Pt.test(f[2])&&(s=RegExp("</"+f[2],"g")),o=X):f[3]!==void 0&&(o=X):o===X?f[0]===">"?(o=s??_e,h=-1):f[1]===void 0?h=-2:(h=o.lastIndex-f[2].length,p=f[1],o=f[3]===void 0?X:f[3]==='"'?Ct:Tt):o===Ct||o===Tt?o=X:o===Et||o===jt?o=_e:(o=X,s=void 0);let m=o===X&&n[a+1].startsWith("/>")?" ":"";i+=o===_e?c+wr:h>=0?(r.push(p),c.slice(0,h)+at+c.slice(h)+I+m):c+I+(h===-2?a:m)}return[Mt(n,i+(n[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),r]},Se=class n{constructor({strings:t,_$litType$:e},r){let s;this.parts=[];let i=0,o=0,a=t.length-1,c=this.parts,[p,f]=Nt(t,e);if(this.el=n.createElement(p,r),ee.currentNode=this.el.content,e===2||e===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(s=ee.nextNode())!==null&&c.length<a;){if(s.nodeType===1){if(s.hasAttributes())for(let h of s.getAttributeNames())if(h.endsWith(at)){let u=f[o++],m=s.getAttribute(h).split(I),$=/([.?@])?(.*)/.exec(u);c.push({type:1,index:i,name:$[2],strings:m,ctor:$[1]==="."?Be:$[1]==="?"?Ie:$[1]==="@"?De:se}),s.removeAttribute(h)}else h.startsWith(I)&&(c.push({type:6,index:i}),s.removeAttribute(h));if(Pt.test(s.tagName)){let h=s.textContent.split(I),u=h.length-1;if(u>0){s.textContent=Le?Le.emptyScript:"";for(let m=0;m<u;m++)s.append(h[m],ke()),ee.nextNode(),c.push({type:2,index:++i});s.append(h[u],ke())}}}else if(s.nodeType===8)if(s.data===ct)c.push({type:2,index:i});else{let h=-1;for(;(h=s.data.indexOf(I,h+1))!==-1;)c.push({type:7,index:i}),h+=I.length-1}i++}}static createElement(t,e){let r=te.createElement("template");return r.innerHTML=t,r}};function re(n,t,e=n,r){if(t===_)return t;let s=r!==void 0?e._$Co?.[r]:e._$Cl,i=Ae(t)?void 0:t._$litDirective$;return s?.constructor!==i&&(s?._$AO?.(!1),i===void 0?s=void 0:(s=new i(n),s._$AT(n,e,r)),r!==void 0?(e._$Co??=[])[r]=s:e._$Cl=s),s!==void 0&&(t=re(n,s._$AS(n,t.values),s,r)),t}var He=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:r}=this._$AD,s=(t?.creationScope??te).importNode(e,!0);ee.currentNode=s;let i=ee.nextNode(),o=0,a=0,c=r[0];for(;c!==void 0;){if(o===c.index){let p;c.type===2?p=new ue(i,i.nextSibling,this,t):c.type===1?p=new c.ctor(i,c.name,c.strings,this,t):c.type===6&&(p=new ze(i,this,t)),this._$AV.push(p),c=r[++a]}o!==c?.index&&(i=ee.nextNode(),o++)}return ee.currentNode=te,s}p(t){let e=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(t,r,e),e+=r.strings.length-2):r._$AI(t[e])),e++}},ue=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,r,s){this.type=2,this._$AH=d,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=r,this.options=s,this._$Cv=s?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=re(this,t,e),Ae(t)?t===d||t==null||t===""?(this._$AH!==d&&this._$AR(),this._$AH=d):t!==this._$AH&&t!==_&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Ot(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==d&&Ae(this._$AH)?this._$AA.nextSibling.data=t:this.T(te.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:r}=t,s=typeof r=="number"?this._$AC(t):(r.el===void 0&&(r.el=Se.createElement(Mt(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===s)this._$AH.p(e);else{let i=new He(s,this),o=i.u(this.options);i.p(e),this.T(o),this._$AH=i}}_$AC(t){let e=Rt.get(t.strings);return e===void 0&&Rt.set(t.strings,e=new Se(t)),e}k(t){lt(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,r,s=0;for(let i of t)s===e.length?e.push(r=new n(this.O(ke()),this.O(ke()),this,this.options)):r=e[s],r._$AI(i),s++;s<e.length&&(this._$AR(r&&r._$AB.nextSibling,s),e.length=s)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let r=At(t).nextSibling;At(t).remove(),t=r}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},se=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,r,s,i){this.type=1,this._$AH=d,this._$AN=void 0,this.element=t,this.name=e,this._$AM=s,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=d}_$AI(t,e=this,r,s){let i=this.strings,o=!1;if(i===void 0)t=re(this,t,e,0),o=!Ae(t)||t!==this._$AH&&t!==_,o&&(this._$AH=t);else{let a=t,c,p;for(t=i[0],c=0;c<i.length-1;c++)p=re(this,a[r+c],e,c),p===_&&(p=this._$AH[c]),o||=!Ae(p)||p!==this._$AH[c],p===d?t=d:t!==d&&(t+=(p??"")+i[c+1]),this._$AH[c]=p}o&&!s&&this.j(t)}j(t){t===d?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},Be=class extends se{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===d?void 0:t}},Ie=class extends se{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==d)}},De=class extends se{constructor(t,e,r,s,i){super(t,e,r,s,i),this.type=5}_$AI(t,e=this){if((t=re(this,t,e,0)??d)===_)return;let r=this._$AH,s=t===d&&r!==d||t.capture!==r.capture||t.once!==r.once||t.passive!==r.passive,i=t!==d&&(r===d||s);s&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},ze=class{constructor(t,e,r){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(t){re(this,t)}},Ut={M:at,P:I,A:ct,C:1,L:Nt,R:He,D:Ot,V:re,I:ue,H:se,N:Ie,U:De,B:Be,F:ze},_r=ot.litHtmlPolyfillSupport;_r?.(Se,ue),(ot.litHtmlVersions??=[]).push("3.3.3");var Fe=(n,t,e)=>{let r=e?.renderBefore??t,s=r._$litPart$;if(s===void 0){let i=e?.renderBefore??null;r._$litPart$=s=new ue(t.insertBefore(ke(),i),i,void 0,e??{})}return s._$AI(n),s};var pt=globalThis,E=class extends B{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=Fe(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return _}};E._$litElement$=!0,E.finalized=!0,pt.litElementHydrateSupport?.({LitElement:E});var kr=pt.litElementPolyfillSupport;kr?.({LitElement:E});(pt.litElementVersions??=[]).push("4.2.2");var Ar={attribute:!0,type:String,converter:we,reflect:!1,hasChanged:Ue},Sr=(n=Ar,t,e)=>{let{kind:r,metadata:s}=e,i=globalThis.litPropertyMetadata.get(s);if(i===void 0&&globalThis.litPropertyMetadata.set(s,i=new Map),r==="setter"&&((n=Object.create(n)).wrapped=!0),i.set(e.name,n),r==="accessor"){let{name:o}=e;return{set(a){let c=t.get.call(this);t.set.call(this,a),this.requestUpdate(o,c,n,!0,a)},init(a){return a!==void 0&&this.C(o,void 0,n,a),a}}}if(r==="setter"){let{name:o}=e;return function(a){let c=this[o];t.call(this,a),this.requestUpdate(o,c,n,!0,a)}}throw Error("Unsupported decorator location: "+r)};function S(n){return(t,e)=>typeof e=="object"?Sr(n,t,e):((r,s,i)=>{let o=s.hasOwnProperty(i);return s.constructor.createProperty(i,r),o?Object.getOwnPropertyDescriptor(s,i):void 0})(n,t,e)}function b(n){return S({...n,state:!0,attribute:!1})}var ne=(n,t,e)=>(e.configurable=!0,e.enumerable=!0,Reflect.decorate&&typeof t!="object"&&Object.defineProperty(n,t,e),e);function D(n,t){return(e,r,s)=>{let i=o=>o.renderRoot?.querySelector(n)??null;if(t){let{get:o,set:a}=typeof r=="object"?e:s??(()=>{let c=Symbol();return{get(){return this[c]},set(p){this[c]=p}}})();return ne(e,r,{get(){let c=o.call(this);return c===void 0&&(c=i(this),(c!==null||this.hasUpdated)&&a.call(this,c)),c}})}return ne(e,r,{get(){return i(this)}})}}var z={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},N=n=>(...t)=>({_$litDirective$:n,values:t}),T=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,r){this._$Ct=t,this._$AM=e,this._$Ci=r}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};var Er={},Lt=N(class extends T{constructor(){super(...arguments),this.ot=Er}render(n,t){return t()}update(n,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((r,s)=>r===this.ot[s]))return _}else if(this.ot===t)return _;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}});var jr=3e3;function j(n,t={}){return{type:`${O}/${n}`,...t}}async function Ve(n,t,e,r={},s=!0){return(await n.sendMessagePromise({type:"call_service",domain:O,service:e,service_data:r,target:{entity_id:t},return_response:s})).response?.[t]}function ie(n,t,{event:e,failed:r,lasting:s=!0}){let i=!0,o,a,c=()=>{a?.().catch(()=>{})},p=()=>a=void 0,f=async()=>{clearTimeout(o);let u=0;try{a=await n.subscribeMessage(m=>i&&e(m,u++===0),{...t},{resubscribe:!1}),i||c()}catch(m){let $=m;if(!i)return;s&&$.code==="unknown_command"?o=setTimeout(h,jr):r?.($)}},h=()=>{f()};return n.addEventListener("disconnected",p),s&&n.addEventListener("ready",h),(n.connected||!s)&&h(),()=>{i&&(i=!1,clearTimeout(o),n.removeEventListener("disconnected",p),n.removeEventListener("ready",h),c())}}var P="\u2014",Tr=3e3,Cr={comma_decimal:"en",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en"},Rr={12:"h12",24:"h23"},Or=[["day",86400],["hour",3600],["minute",60],["second",1]];function Ht(n,t){return n.replace(/\{(\w+)\}/g,(e,r)=>String(t[r]??e))}var ut=class{constructor({language:t,locale:e,config:r},s){this.resources=s;this.t=(t,e={})=>Ht(this.find(`common.card_${t}`)??t,e);this.number=(t,e)=>this.numbers.format(t)+(e?`\xA0${e}`:"");let{number_format:i,time_format:o}=e;this.language=t,this.numbers=new Intl.NumberFormat(i==="system"?void 0:Cr[i]??t,{useGrouping:i!=="none"}),this.dates=new Intl.DateTimeFormat(t,{dateStyle:"medium",timeStyle:"short",hourCycle:Rr[o]}),this.inFahrenheit=r.unit_system.temperature==="\xB0F"}find(t){return this.resources[`component.${O}.${t}`]}fault({key:t,name:e}){return this.find(`common.fault_${t}`)??e}danger(t){return this.find(`common.danger_${t}`)??t}reason(t){let{code:e,message:r,translation_key:s,translation_placeholders:i}=t??{};if(e==="unauthorized"||s==="unauthorized")return this.t("not_allowed");let o=this.find(`exceptions.${s}.message`);if(!o)return typeof e=="string"&&r?r:this.t("offline");let a=o.replace(/^\{subject\}\s*:\s*(.)/,(c,p)=>p.toUpperCase());return Ht(a,i??{})}date(t){let e=new Date(t);return Number.isNaN(e.getTime())?t:this.dates.format(e)}duration(t){let e=Math.max(0,Math.floor(t)),r=[];for(let[s,i]of Or){let o=Math.floor(e/i);if(e%=i,(o||i===1&&!r.length)&&r.push(o.toLocaleString(this.language,{style:"unit",unit:s})),r.length&&(i<=60||r.length===2||!o))break}return r.join(" ")}value(t,e){if(e==null)return P;if(typeof e=="boolean")return this.t(e?"on":"off");if(typeof e=="number"){let r=t&&"unit"in t?t.unit:null;return r==="\xB0C"&&this.inFahrenheit?this.number(Math.round(e*1.8+32),"\xB0F"):this.number(e,r)}return Array.isArray(e)?e.map(r=>this.value(t,r)).join(", ")||this.t("none"):typeof e=="object"?this.fields(t,e):t&&"options"in t?t.options.find(r=>r.value===e)?.name??e:t?.type==="time"&&e==="off"?this.t("off"):t?.type==="timestamp"?this.date(e):e}fields(t,e){return t?.type!=="record"?JSON.stringify(e):t.fields.filter(({key:r})=>r in e).map(({key:r,name:s,kind:i})=>`${s} ${this.value(i,e[r])}`).join(" \xB7 ")}},Bt=new Map;async function Pr(n){let{connection:t,language:e}=n,r=s=>t.sendMessagePromise({type:"frontend/get_translations",language:e,category:s,integration:[O]});for(;;)try{let[s,i]=await Promise.all([r("common"),r("exceptions")]);return new ut(n,{...s.resources,...i.resources})}catch{await new Promise(s=>setTimeout(s,Tr))}}function K(n){let{language:t,locale:e,config:r}=n,s=[t,e.number_format,e.time_format,r.unit_system.temperature].join(),i=Bt.get(s)??Pr(n);return Bt.set(s,i),i}var W=class extends E{constructor(){super(...arguments);this.isOpen=!1;this.updateIsOpen=()=>{this.isOpen=this.isConnected&&!document.hidden}}set hass(e){this.homeAssistant=e;let r=K(e);r!==this.loading&&(this.loading=r,r.then(s=>{r===this.loading&&(this.texts=s)}))}connectedCallback(){super.connectedCallback(),document.addEventListener("visibilitychange",this.updateIsOpen),this.updateIsOpen()}disconnectedCallback(){super.disconnectedCallback(),document.removeEventListener("visibilitychange",this.updateIsOpen),this.updateIsOpen()}};g([b()],W.prototype,"texts",2),g([b()],W.prototype,"isOpen",2);var oe=["name","area","phase","picture","source","hours","faults","reachable"];function It(n,t,e){let{t:r}=n,s=t.reachable?t:void 0;switch(e){case"phase":return s?.phase?r(`phase_${s.phase}`):void 0;case"picture":return s?.picture?r(`picture_${s.picture}`):void 0;case"source":return s?.source??void 0;case"hours":return t.hours===null?void 0:n.number(t.hours,"h");case"faults":return t.faults?t.faults.map(i=>n.fault(i)).join(", ")||r("none"):void 0;case"reachable":return r(t.reachable?"reachable":"unreachable");default:return t[e]??void 0}}function Mr(n,t,e){return e==="faults"?t.faults?-t.faults.length:void 0:e==="reachable"?Number(t.reachable):e==="hours"?t.hours??void 0:It(n,t,e)}function Dt(n,t,e,r){let{compare:s}=new Intl.Collator(n.language,{numeric:!0}),i=(o,a)=>{if(o===void 0||a===void 0)return+(o===void 0)-+(a===void 0);let c=typeof o=="number"?o-Number(a):s(o,String(a));return r?-c:c};return t.map(o=>({row:o,key:Mr(n,o,e)})).sort((o,a)=>i(o.key,a.key)||s(o.row.name,a.row.name)).map(({row:o})=>o)}function zt(n,t,e){let r=It(n,t,e),s=e==="faults"&&t.faults?.length||e==="reachable"&&!t.reachable,i=["faults","reachable"].includes(e)&&!s||e==="picture"&&(t.picture==="off"||t.picture==="showing");return l`<div class="cell ${e} ${s?"error":i||!r?"usual":""}" role="cell">${r??"\u2014"}</div>`}var Ft=v`
ha-card {
overflow: hidden;
}
.loading {
min-height: 200px;
}
header {
display: flex;
flex-wrap: wrap;
align-items: center;
gap: 8px;
padding: 12px 12px 12px 16px;
}
header .grow {
flex-basis: 80px;
}
header .pill {
padding: 0 14px 0 10px;
gap: 6px;
}
h2 {
font-size: var(--large);
font-weight: var(--medium-weight);
line-height: 1.4;
}
.alert {
margin: 0 12px 8px;
}
.sorter {
gap: 0;
padding: 0 4px 0 16px;
}
.sorter .box {
background-color: transparent;
}
[role="table"] {
max-height: min(640px, 75vh);
overflow-y: auto;
scrollbar-width: thin;
}
.projector {
position: relative;
content-visibility: auto;
contain-intrinsic-size: auto 40px;

padding: 10px 12px;
padding-inline-start: 60px;
border-top: 1px solid var(--divider-color);
line-height: 1.35;
}
.projector .name button {
max-width: 100%;
background: none;
font-weight: var(--medium-weight);
outline-offset: 2px;
}
.badge {
position: absolute;
inset-inline-start: 12px;
top: 11px;
display: grid;
place-items: center;
width: 36px;
height: 36px;
border-radius: 50%;
background: color-mix(in srgb, var(--tone) 20%, transparent);
color: var(--tone);
}
.outcome {
grid-column: 1 / -1;
gap: 4px;
margin-top: 2px;
}
.outcome ha-icon,
.headings ha-icon {
--mdc-icon-size: 16px;
}

@container (width < 760px) {
.headings,
.usual {
display: none;
}
.cell:not(.usual) {
display: inline;
font-size: var(--small);
}
.cell:not(.error) {
color: var(--secondary-text-color);
}
.cell:not(.usual) ~ .cell::before {
color: var(--secondary-text-color);
content: "· ";
}
.cell::after {
content: " ";
}
}

@container (width >= 760px) {
.sorter {
display: none;
}
[role="row"] {
display: grid;
grid-template-columns: 2.3fr 1.2fr 1.2fr 1.1fr 1.2fr 0.9fr 1.6fr 1.2fr;
align-items: center;
column-gap: 16px;
min-height: 52px;
padding: 6px 16px;
padding-inline-start: 60px;
}
[role="row"] > * {
min-width: 0;
overflow-wrap: break-word;
}
.badge {
top: calc(50% - 18px);
}
.headings {
position: sticky;
top: 0;
z-index: 1;
min-height: 0;
padding-block: 0;
background: var(--ha-card-background, var(--surface));
color: var(--secondary-text-color);
font-size: var(--small);
font-weight: var(--medium-weight);
}
.headings button {
gap: 4px;
max-width: calc(100% + 16px);
height: 36px;
margin: 0 -8px;
padding: 0 8px;
border-radius: 8px;
}
[aria-sort$="ending"] {
color: var(--primary-text-color);
}
.hours {
justify-self: end;
padding-inline-end: 12px;
font-variant-numeric: tabular-nums;
}
.usual {
color: var(--secondary-text-color);
}
}
`;var he=v`
:host {
--radius: var(--ha-card-features-border-radius, var(--ha-border-radius-lg, 12px));
--accent: var(--primary-color);
--accent-text: color-mix(in srgb, var(--accent) 70%, var(--primary-text-color));
--accent-fill: color-mix(in srgb, var(--accent) 18%, transparent);
--fill: color-mix(in srgb, var(--secondary-text-color) 9%, transparent);
--strong-fill: color-mix(in srgb, var(--secondary-text-color) 22%, transparent);
--surface: var(--card-background-color, #fff);
--small: var(--ha-font-size-s, 12px);
--large: var(--ha-font-size-l, 16px);
--medium-weight: var(--ha-font-weight-medium, 500);
}
ha-card {
box-sizing: border-box;
container-type: inline-size;
height: 100%;
}
`,qe=v`
[data-phase] {
--tone: var(--state-inactive-color, #9e9e9e);
}
[data-phase="on"] {
--tone: var(--state-media_player-active-color, var(--primary-color));
}
[data-phase="warming"] {
--tone: var(--orange-color, #ff9800);
}
[data-phase="cooling"] {
--tone: var(--teal-color, #009688);
}
[data-phase="fault"] {
--tone: var(--error-color);
}
`,Nr=v`
:host {
display: block;
}
* {
box-sizing: border-box;
}
[hidden] {
display: none !important;
}
h2,
h3,
p,
ul,
dl,
dd {
margin: 0;
padding: 0;
font: inherit;
list-style: none;
}
h3 {
color: var(--secondary-text-color);
font-size: var(--small);
font-weight: var(--medium-weight);
}
ha-icon {
--mdc-icon-size: 20px;
display: flex;
flex: none;
width: var(--mdc-icon-size);
height: var(--mdc-icon-size);
}
.secondary {
color: var(--secondary-text-color);
font-size: var(--small);
line-height: 1.35;
}
.error {
color: var(--error-color);
}
.grow {
flex: 1;
min-width: 0;
overflow-wrap: anywhere;
}
.clip {
overflow: hidden;
text-overflow: ellipsis;
white-space: nowrap;
}
.line {
display: flex;
align-items: center;
gap: 8px;
}
.stack {
display: flex;
flex-direction: column;
gap: 12px;
}
.stack.tight {
gap: 6px;
}
.wrap {
display: flex;
flex-wrap: wrap;
gap: 8px;
}
.wrap.even > * {
flex: 1 1 var(--basis, 120px);
min-width: 0;
}
.empty {
padding: 20px 12px;
color: var(--secondary-text-color);
text-align: center;
}
.unseen {
position: absolute;
width: 1px;
height: 1px;
overflow: hidden;
clip-path: inset(50%);
}
`,Ur=v`
button,
input,
select {
margin: 0;
padding: 0;
border: 0;
background: none;
color: inherit;
font: inherit;
-webkit-tap-highlight-color: transparent;
}
button,
select,
summary {
cursor: pointer;
touch-action: manipulation;
user-select: none;
-webkit-user-select: none;
}
:focus-visible,
.box:has(:focus-visible) {
outline: 2px solid var(--accent);
outline-offset: -2px;
}
.box :focus-visible {
outline: 0;
}
:disabled {
cursor: not-allowed;
}
button:disabled,
.box:has(> :disabled) {
opacity: 0.45;
}
.control,
.pill,
.round {
display: inline-flex;
align-items: center;
justify-content: center;
gap: 8px;
min-height: 44px;
font-weight: var(--medium-weight);
transition: background-color 80ms;
}
.control {
padding: 4px 12px;
border-radius: var(--radius);
background-color: var(--fill);
line-height: 1.2;
}
.pill {
flex: none;
min-height: 40px;
padding: 0 16px;
border-radius: 20px;
background-color: var(--accent-fill);
color: var(--accent-text);
}
.pill.plain {
padding: 0 12px;
background-color: transparent;
}
.pill.loud {
background-color: var(--ha-color-fill-primary-loud-resting, var(--accent));
color: var(--ha-color-on-primary-loud, #fff);
}
.pill.danger {
background-color: color-mix(in srgb, var(--error-color) 15%, transparent);
color: color-mix(in srgb, var(--error-color) 75%, var(--primary-text-color));
}
.pill.loud.danger {
background-color: var(--ha-color-fill-danger-loud-resting, var(--error-color));
color: #fff;
}
.round {
flex: none;
width: 44px;
border-radius: 50%;
color: var(--secondary-text-color);
}
.control[aria-pressed="true"] {
background-color: var(--accent-fill);
color: var(--accent-text);
}
@media (hover: hover) {
button:hover:enabled,
.box:hover:has(select:enabled) {
background-image: linear-gradient(#8882 0 0);
}
}
button:active:enabled,
button.down:enabled {
background-image: linear-gradient(#8885 0 0);
}
[aria-busy="true"] {
animation: pulse 1.2s 0.3s ease-in-out infinite;
}
@keyframes pulse {
50% {
opacity: 0.55;
}
}
@media (prefers-reduced-motion: reduce) {
*,
::after {
animation: none !important;
}
}
@media (forced-colors: active) {
button,
.box {
border: 1px solid;
}
[aria-pressed="true"],
[aria-selected="true"] {
border: 3px solid Highlight;
}
}
`,Lr=v`
.box {
position: relative;
display: flex;
align-items: center;
gap: 8px;
min-width: 0;
min-height: 40px;
padding: 0 10px 0 12px;
border-radius: var(--radius);
background-color: var(--fill);
}
.box input {
flex: 1;
width: 100%;
min-width: 0;
height: 40px;
}
.box select {
position: absolute;
inset: 0;
width: 100%;
opacity: 0;
}
option {
background: var(--surface);
color: var(--primary-text-color);
}
::placeholder {
color: var(--secondary-text-color);
}
.switch {
flex: none;
width: 44px;
height: 24px;
border-radius: 12px;
appearance: none;
background: radial-gradient(circle, var(--thumb) 7.5px, transparent 8.5px) 0 0 /
24px no-repeat var(--strong-fill);
cursor: pointer;
outline-offset: 2px;
transition: background-position 80ms;
--thumb: var(--secondary-text-color);
}
.switch:checked {
background-color: var(--accent);
background-position: 100% 0;
--thumb: #fff;
}
.switch:indeterminate {
background-position: 50% 0;
--thumb: var(--strong-fill);
}
.switch:disabled {
opacity: 0.45;
}
@media (forced-colors: active) {
.switch {
appearance: auto;
}
}
`,Hr=v`
.alert {
display: flex;
align-items: center;
gap: 10px;
min-height: 44px;
padding: 8px 12px;
border-radius: var(--radius);
background: color-mix(in srgb, var(--level) 12%, transparent);
line-height: 1.35;
}
.alert > ha-icon {
color: var(--level);
}
.alert > button {
margin: -8px -10px -8px 0;
}
progress {
width: 100%;
height: 6px;
overflow: hidden;
border: 0;
border-radius: 3px;
appearance: none;
background: var(--accent-fill);
}
::-webkit-progress-bar {
background: none;
}
::-webkit-progress-value {
background: var(--accent);
transition: width 0.3s;
}
::-moz-progress-bar {
background: var(--accent);
}
summary {
display: flex;
align-items: center;
gap: 8px;
min-height: 44px;
border-radius: 8px;
list-style: none;
}
summary::-webkit-details-marker {
display: none;
}
.chevron {
color: var(--secondary-text-color);
transition: transform 0.15s;
}
[open] > summary > .chevron {
transform: rotate(180deg);
}
`,x=[Nr,Ur,Lr,Hr];var G=class extends E{async ask(t,e){this.question={...e,cancel:t.t("cancel")},await this.updateComplete,this.dialog.showModal(),await new Promise(s=>this.dialog.addEventListener("close",s));let r=this.option?.checked??!1;return this.dialog.returnValue==="yes"?{checked:r}:void 0}render(){if(!this.question)return d;let{title:t,text:e,action:r,cancel:s,destructive:i,option:o}=this.question;return l`<dialog
role="alertdialog"
aria-labelledby="title"
aria-describedby="text"
>
<form method="dialog" class="stack">
<h2 id="title">${t}</h2>
<p id="text">${e}</p>
${o&&l`<label class="line">
<div class="grow">
${o.label}
<div class="secondary">${o.hint}</div>
</div>
<input
class="switch"
type="checkbox"
role="switch"
?checked=${o.checked}
/>
</label>`}
<div class="wrap">
<button class="pill plain" autofocus>${s}</button>
<button class="pill loud ${i?"danger":""}" value="yes">
${r}
</button>
</div>
</form>
</dialog>`}};G.styles=[he,x,v`
:host {
display: contents;
}
dialog {
width: min(400px, 100vw - 32px);
padding: 24px 24px 16px;
border: 0;
border-radius: var(--ha-border-radius-3xl, 24px);
background: var(--ha-dialog-surface-background, var(--surface));
color: var(--primary-text-color);
box-shadow: 0 8px 32px #0005;
overflow-wrap: anywhere;
}
::backdrop {
background: #0006;
}
h2 {
font-size: var(--ha-font-size-xl, 20px);
font-weight: var(--medium-weight);
line-height: 1.3;
}
.wrap {
justify-content: flex-end;
margin-top: 12px;
}
`],g([b()],G.prototype,"question",2),g([D("dialog")],G.prototype,"dialog",2),g([D("input")],G.prototype,"option",2);async function J(n,t,e){let r=document.createElement("projector-dialog");n.renderRoot.append(r);try{return await r.ask(t,e)}finally{r.remove()}}var Br={info:"information-outline",success:"check-circle-outline",warning:"alert-outline",error:"alert-circle-outline"};function y(n,t=""){let e=n.includes(":")?n:`mdi:${n}`;return l`<ha-icon class=${t} .icon=${e} aria-hidden="true"></ha-icon>`}function A(n,t,e){return l`<button
type="button"
class="round"
aria-label=${t}
title=${t}
@click=${e}
>
${y(n)}
</button>`}function k(n,t,{action:e,symbol:r}={}){return l`<div
class="alert"
role=${n==="error"?"alert":"status"}
style="--level: var(--${n}-color)"
>
${y(r??Br[n])}
<div class="grow">${t}</div>
${e}
</div>`}function me(n,t){return l`<details>
<summary>
<span class="grow">${n}</span>${y("chevron-down","chevron")}
</summary>
${t}
</details>`}function Ke({t:n,number:t},e){let r=n(`job_${e.name}`);return l`<div class="stack tight">
<div class="line secondary">
<span class="grow">${r}</span>${t(e.percent??0,"%")}
</div>
<progress aria-label=${r} max="100" value=${e.percent??0}></progress>
</div>`}function fe(n){let t=n.options.find(s=>s.value===n.value),e=t?.name??n.otherwise??P,r=s=>n.choose(s.target.value);return l`<div class="box dropdown" aria-busy=${n.busy??!1}>
${n.symbol?y(n.symbol):d}
<div class="grow" aria-hidden="true">
${n.symbol?l`<div class="secondary clip">${n.label}</div>`:d}
<div class="clip">${e}</div>
</div>
${y("menu-down","chevron")}
<select aria-label=${n.label} ?disabled=${n.disabled} @change=${r}>
<option hidden disabled .selected=${!t}>${t?"":e}</option>
${n.options.map(s=>l`<option value=${s.value} .selected=${s===t}>
${s.name}
</option>`)}
</select>
</div>`}function ht({t:n},{reachable:t,phase:e}){return n(t?e?`phase_${e}`:"unknown":"unreachable")}var Ir={working:"timer-sand",held:"timer-sand",done:"check",failed:"alert-circle-outline",unreachable:"alert-circle-outline"},mt=({result:n})=>n==="failed"||n==="unreachable",U=class extends W{constructor(){super(...arguments);this.config={};this.sort="name";this.descending=!1;this.outcomes=new Map}static async getConfigForm(){let{t:e}=await K(pe()),r={integration:O,domain:"media_player"},s=oe.map(i=>({value:i,label:e(`column_${i}`)}));return{schema:[{name:"title",selector:{text:{}}},{name:"entities",selector:{entity:{filter:r,multiple:!0}}},{name:"sort",selector:{select:{mode:"dropdown",options:s}}}],computeLabel:({name:i})=>e(`editor_${i}`),computeHelper:({name:i})=>i==="entities"?e("editor_entities_hint"):void 0}}setConfig(e){if(e.entities&&!Array.isArray(e.entities))throw new Error("entities must be a list of projectors' media players");if(e.sort&&!oe.includes(e.sort))throw new Error(`sort must be one of ${oe.join(", ")}`);this.config=e,this.sort=e.sort||"name"}getCardSize(){return 2+Math.min(this.rows?.size??3,10)}getGridOptions(){return{columns:"full",min_columns:9}}willUpdate(e){super.willUpdate(e);let{homeAssistant:r,texts:s}=this;this.isOpen?r&&s&&(this.unsubscribe??=ie(r.connection,j("overview"),{event:(i,o)=>this.take(i,o),failed:i=>this.failure=s.reason(i)})):(this.unsubscribe?.(),this.unsubscribe=void 0)}take({changes:e={}},r){(r||!this.rows)&&(this.rows=new Map);for(let[s,i]of Object.entries(e))i?this.rows.set(s,{...this.rows.get(s),...i,id:s}):this.rows.delete(s);this.frame??=requestAnimationFrame(()=>{this.frame=void 0,this.failure=void 0,this.requestUpdate()})}async switchAll(e,r,s){let{t:i}=e,o=this.homeAssistant?.connection,a=s?"all_on":"all_off";if(!await J(this,e,{title:i(`${a}_title`),text:i("all_count",{count:r.length}),action:i(a)})||!o)return;let p=new Map(r.map(({id:h})=>[h,{result:"working"}]));this.outcomes=p;let f=async({id:h})=>{let u=await Ve(o,h,"set_power",{power:s,wait:!0}).catch(m=>({result:"failed",message:e.reason(m)}));p.set(h,u),this.requestUpdate()};await Promise.all(r.map(f))}sortBy(e){this.descending=e===this.sort&&!this.descending,this.sort=e}render(){let{texts:e,failure:r}=this;if(!e||!(this.rows||r))return l`<ha-card class="loading"></ha-card>`;let{t:s}=e,{entities:i,title:o}=this.config,a=[...this.rows?.values()??[]].filter(({id:u})=>!i?.length||i.includes(u)),c=Dt(e,a,this.sort,this.descending),p=c.filter(u=>u.can_control),f=c.filter(u=>u.reachable&&u.is_on).length,h=u=>l`<button
class="pill"
@click=${()=>this.switchAll(e,p,u)}
>
${y(u?"power":"power-off")}${s(u?"all_on":"all_off")}
</button>`;return l`<ha-card>
<header>
<div class="grow">
<h2>${o||s("overview_title")}</h2>
<p class="secondary">${s("on_count",{on:f,count:c.length})}</p>
</div>
${p.length?l`<div class="line">${[!0,!1].map(h)}</div>`:d}
</header>
${r?k("warning",r):this.renderOutcomes(e)}
${c.length?l`${this.renderSorter(e)}${this.renderTable(e,c)}`:l`<p class="empty">${s("no_projectors")}</p>`}
</ha-card>`}renderOutcomes({t:e}){let r=[...this.outcomes.values()];if(!r.length)return d;let s=r.filter(({result:p})=>p==="done").length,i=r.filter(mt).length,o=[e("done_count",{done:s,count:r.length})];i&&o.push(e("failed_count",{count:i}));let a=s===r.length?"success":i?"warning":"info",c=A("close",e("dismiss"),()=>this.outcomes=new Map);return k(a,o.join(" \xB7 "),{action:c})}renderSorter({t:e}){return l`<div class="line sorter">
<span class="secondary grow" aria-hidden="true">${e("editor_sort")}</span>
${fe({label:e("editor_sort"),options:oe.map(r=>({value:r,name:e(`column_${r}`)})),value:this.sort,disabled:!1,choose:r=>this.sortBy(r)})}
${A(this.descending?"arrow-down":"arrow-up",e("reverse"),()=>this.sortBy(this.sort))}
</div>`}renderTable(e,r){let s=this.descending?"descending":"ascending",i=o=>l`<div
class=${o}
role="columnheader"
aria-sort=${o===this.sort?s:"none"}
>
<button class="line" @click=${()=>this.sortBy(o)}>
<span class="clip">${e.t(`column_${o}`)}</span>
${o===this.sort?y(this.descending?"arrow-down":"arrow-up"):d}
</button>
</div>`;return l`<div role="table" aria-label=${e.t("overview_title")}>
<div class="headings" role="row">${oe.map(i)}</div>
${r.map(o=>{let a=this.outcomes.get(o.id);return Lt([o,a,e],()=>this.renderRow(e,o,a))})}
</div>`}renderRow(e,r,s){return l`<div
class="projector"
role="row"
data-phase=${r.reachable&&r.phase||"none"}
>
<div class="name" role="rowheader">
<button class="line" @click=${()=>Oe(this,r.id)}>
<span class="badge"
>${y(r.reachable?"projector":"projector-off")}</span
>
<span class="clip">${r.name}</span>
</button>
</div>
${oe.slice(1).map(i=>zt(e,r,i))}
${s&&l`<div
class="outcome line secondary ${mt(s)?"error":""}"
role="cell"
>
${y(Ir[s.result])}
${mt(s)&&s.message||e.t(`result_${s.result}`)}
</div>`}
</div>`}};U.styles=[he,x,qe,Ft],g([b()],U.prototype,"config",2),g([b()],U.prototype,"sort",2),g([b()],U.prototype,"descending",2),g([b()],U.prototype,"failure",2),g([b()],U.prototype,"outcomes",2);var{I:Dr}=Ut,Vt=n=>n;var ft=(n,t)=>t===void 0?n?._$litType$!==void 0:n?._$litType$===t,Kt=n=>n?._$litType$?.h!=null;var Wt=n=>n.strings===void 0,qt=()=>document.createComment(""),F=(n,t,e)=>{let r=n._$AA.parentNode,s=t===void 0?n._$AB:t._$AA;if(e===void 0){let i=r.insertBefore(qt(),s),o=r.insertBefore(qt(),s);e=new Dr(i,o,n,n.options)}else{let i=e._$AB.nextSibling,o=e._$AM,a=o!==n;if(a){let c;e._$AQ?.(n),e._$AM=n,e._$AP!==void 0&&(c=n._$AU)!==o._$AU&&e._$AP(c)}if(i!==s||a){let c=e._$AA;for(;c!==i;){let p=Vt(c).nextSibling;Vt(r).insertBefore(c,s),c=p}}}return e},Y=(n,t,e=n)=>(n._$AI(t,e),n),zr={},V=(n,t=zr)=>n._$AH=t,Ee=n=>n._$AH,We=n=>{n._$AR(),n._$AA.remove()},Gt=n=>{n._$AR()};var Jt=(n,t,e)=>{let r=new Map;for(let s=t;s<=e;s++)r.set(n[s],s);return r},je=N(class extends T{constructor(n){if(super(n),n.type!==z.CHILD)throw Error("repeat() can only be used in text expressions")}dt(n,t,e){let r;e===void 0?e=t:t!==void 0&&(r=t);let s=[],i=[],o=0;for(let a of n)s[o]=r?r(a,o):o,i[o]=e(a,o),o++;return{values:i,keys:s}}render(n,t,e){return this.dt(n,t,e).values}update(n,[t,e,r]){let s=Ee(n),{values:i,keys:o}=this.dt(t,e,r);if(!Array.isArray(s))return this.ut=o,i;let a=this.ut??=[],c=[],p,f,h=0,u=s.length-1,m=0,$=i.length-1;for(;h<=u&&m<=$;)if(s[h]===null)h++;else if(s[u]===null)u--;else if(a[h]===o[m])c[m]=Y(s[h],i[m]),h++,m++;else if(a[u]===o[$])c[$]=Y(s[u],i[$]),u--,$--;else if(a[h]===o[$])c[$]=Y(s[h],i[$]),F(n,c[$+1],s[h]),h++,$--;else if(a[u]===o[m])c[m]=Y(s[u],i[m]),F(n,s[h],s[u]),u--,m++;else if(p===void 0&&(p=Jt(o,m,$),f=Jt(a,h,u)),p.has(a[h]))if(p.has(a[u])){let R=f.get(o[m]),ye=R!==void 0?s[R]:null;if(ye===null){let yt=F(n,s[h]);Y(yt,i[m]),c[m]=yt}else c[m]=Y(ye,i[m]),F(n,s[h],ye),s[R]=null;m++}else We(s[u]),u--;else We(s[h]),h++;for(;m<=$;){let R=F(n,c[$+1]);Y(R,i[m]),c[m++]=R}for(;h<=u;){let R=s[h++];R!==null&&We(R)}return this.ut=o,V(n,c),_}});function ae(n,t){return t.length?me(l`${n} <span class="count">${t.length}</span>`,l`<ul>
${t.map(e=>l`<li>${e}</li>`)}
</ul>`):d}function gt(n,t,e){return l`<section class="report" role="status" aria-label=${n}>
<div class="line">
<h2 class="grow">${n}</h2>
${t}
</div>
<div class="findings" tabindex="0">${e}</div>
</section>`}function Yt(n,t,e,r){let{texts:s}=n,{t:i}=s,o=Object.entries(e.changed).map(([c,{from:p,to:f}])=>{let h=n.setting(c)?.kind;return l`<li class="change">
<span>${n.nameOf(c)}</span>
<span>
<span class="secondary">${s.value(h,p)} →</span>
${s.value(h,f)}
</span>
</li>`}),a=c=>Object.entries(c).map(([p,f])=>e.translated?.[p]??f);return gt(i(e.dry_run?"compared_title":"restored_title",{name:t}),r,l`<p class="secondary">${e.summary}</p>
<ul>
${o}
</ul>
${ae(i("refused"),a(e.refused))}
${ae(i("skipped"),a(e.skipped))}`)}var Ge=v`
.report {
padding: 0 0 8px;
padding-inline-start: 12px;
border: 1px solid var(--divider-color);
border-radius: var(--radius);
}
.report > .line {
gap: 0;
}
.report h2 {
font-weight: var(--medium-weight);
}
.findings {
max-height: 320px;
padding-inline-end: 12px;
overflow: hidden auto;
overflow-wrap: anywhere;
scrollbar-width: thin;
}
.findings li {
padding: 4px 0;
line-height: 1.35;
}
.findings details li {
color: var(--secondary-text-color);
font-size: var(--small);
}
.findings summary {
min-height: 36px;
}
.change {
display: flex;
flex-wrap: wrap;
justify-content: space-between;
gap: 0 12px;
}
.count {
padding: 1px 8px;
border-radius: 10px;
background: var(--fill);
font-size: var(--small);
}
`;function Je(n,t){let e=JSON.stringify(t,null,2),r=document.createElement("a");r.href=URL.createObjectURL(new Blob([e],{type:"application/json"})),r.download=`${n}.json`,document.body.append(r),r.click(),r.remove(),setTimeout(()=>URL.revokeObjectURL(r.href),3e4)}var ge=new WeakSet,Qt=new IntersectionObserver(n=>{for(let{target:t,isIntersecting:e}of n)e!==ge.has(t)&&(e?ge.add(t):ge.delete(t),t.requestUpdate())}),w=class extends E{constructor(){super(...arguments);this.restsOutOfView=!1;this.watched="";this.redraw=()=>{(!this.restsOutOfView||ge.has(this))&&this.requestUpdate()}}get texts(){return this.projector.texts}get shownKeys(){return[]}connectedCallback(){super.connectedCallback(),this.projector.addEventListener("change",this.redraw),Qt.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.projector.removeEventListener("change",this.redraw),Qt.unobserve(this),ge.delete(this),this.watch([])}updated(e){super.updated(e),this.watch(ge.has(this)?this.shownKeys:[])}watch(e){e.join()!==this.watched&&(this.watched=e.join(),this.projector.watch(this,e))}};g([S({attribute:!1})],w.prototype,"projector",2);var Fr=2e5,Zt=100,Vr=(n,t)=>n.toLowerCase().split(/\s+/).join()===t.toLowerCase().split(/\s+/).join(),M=class extends w{constructor(){super(...arguments);this.working=!1;this.hadJob=!1}connectedCallback(){super.connectedCallback(),this.load()}willUpdate(){let e=!!this.projector.status?.job;this.hadJob&&!e&&this.load(),this.hadJob=e}async load(){try{this.stored=await this.projector.call("list_backups")}catch(e){this.outcome={level:"error",text:this.texts.reason(e)}}}async run(e){this.outcome=this.report=void 0,this.working=!0;try{let r=await e();r&&(this.outcome={level:"success",text:r})}catch(r){this.outcome={level:"error",text:this.texts.reason(r)}}this.working=!1,await this.load()}async store(e,r){let{t:s}=this.texts;if(this.stored?.backups.some(i=>Vr(i.name,e))){let o={title:s("replace_title",{name:e}),text:s("replace_question"),action:s("replace")};if(!await J(this,this.texts,{...o,destructive:!0}))return}await this.run(async()=>(await this.projector.call("backup_settings",{name:e,snapshot:r}),this.nameBox.value="",s("backup_saved",{name:e})))}take(e){e.preventDefault();let r=this.texts.date(new Date().toISOString()).replace(/\s|\//g," ");this.store(this.nameBox.value.trim()||r)}async upload(){let e=this.fileBox.files?.[0];if(e){if(e.size>Fr)this.outcome={level:"error",text:this.texts.t("file_too_large")};else{let r=this.nameBox.value.trim()||e.name.replace(/\.\w+$/,"");await this.store(r.slice(0,Zt),await e.text())}this.fileBox.value=""}}restore(e,r){return this.run(async()=>{let s={name:e,...r},i=await this.projector.call("restore_settings",s);this.report={name:e,report:i}})}async askToRestore(e,r){let{t:s}=this.texts,i=await J(this,this.texts,{title:s("restore_title",{name:e}),text:s("restore_question"),action:s("restore"),option:{label:s("alignment"),hint:s("alignment_hint"),checked:r}});i&&await this.restore(e,{alignment:i.checked})}async askToDelete(e){let{t:r}=this.texts,i={title:r("delete_title",{name:e}),text:r("delete_question"),action:r("delete")};await J(this,this.texts,{...i,destructive:!0})&&await this.run(()=>this.projector.call("delete_backup",{name:e},!1))}protect({name:e,protected:r}){let s={name:e,protected:!r};return this.run(()=>this.projector.call("protect_backup",s,!1))}download(e){return this.run(async()=>Je(e,await this.projector.call("get_backup",{name:e})))}get canUseProjector(){let{canControl:e,status:r}=this.projector;return e&&r?.phase==="on"&&!r.job&&!this.working}render(){let{projector:e,texts:r,stored:s}=this,{t:i}=r,o=e.status?.job,a=s?.of_other_projectors??[];return l`<div class="stack">
<form class="line" @submit=${this.take}>
<label class="box grow">
<input
id="name"
maxlength=${Zt}
autocomplete="off"
aria-label=${i("backup_name")}
placeholder=${i("column_name")}
/>
</label>
<button class="pill loud" ?disabled=${!this.canUseProjector}>
${i("back_up")}
</button>
${A("tray-arrow-up",i("upload"),()=>this.fileBox.click())}
</form>
<input id="file" type="file" hidden @change=${this.upload} />
${e.status?.phase==="on"?d:l`<p class="secondary">${i("backup_needs_power")}</p>`}
${o?Ke(r,o):d} ${this.renderOutcome()}
${s?.backups.length===0&&!o?l`<p class="empty">${i("no_backups")}</p>`:this.renderList(s?.backups??[],!0)}
${a.length?l`<section>
<h3>${i("other_backups")}</h3>
${this.renderList(a,!1)}
</section>`:d}
${s?.damaged?.length?k("warning",i("damaged_backups",{names:s.damaged.join(", ")})):d}
</div>`}renderOutcome(){let{outcome:e,report:r}=this,s=A("close",this.texts.t("dismiss"),()=>{this.outcome=this.report=void 0});return e?k(e.level,e.text,{action:s}):r&&Yt(this.projector,r.name,r.report,s)}renderList(e,r){if(!e.length)return d;let s=[...e].reverse();return l`<ul class="backups">
${je(s,({name:i})=>i,i=>l`<li>${this.renderBackup(i,r)}</li>`)}
</ul>`}renderBackup(e,r){let{texts:s}=this,{t:i}=s,{name:o}=e,a=!this.canUseProjector,c=r&&(this.projector.isAdmin||!e.protected),p=[s.date(e.created),i("settings_count",{count:e.settings}),...e.protected?[i("protected")]:[]];return me(l`<span class="line">
${y(e.protected?"file-lock-outline":"file-cog-outline","file")}
<span class="grow">
${o}
<div class="secondary">${p.join(" \xB7 ")}</div>
</span>
</span>`,l`<div class="wrap actions">
<button
class="pill"
?disabled=${a}
@click=${()=>this.restore(o,{dry_run:!0})}
>
${i("compare")}
</button>
<button
class="pill"
?disabled=${a}
@click=${()=>this.askToRestore(o,r)}
>
${i("restore")}
</button>
<span class="grow"></span>
${r&&this.projector.isAdmin?A(e.protected?"lock-open-variant-outline":"lock-outline",i(e.protected?"unprotect":"protect"),()=>{this.protect(e)}):d}
${A("tray-arrow-down",i("download"),()=>{this.download(o)})}
${c?A("delete-outline",i("delete"),()=>{this.askToDelete(o)}):d}
</div>`)}};M.styles=[x,Ge,v`
form .round {
margin: 0 -4px;
}
.backups {
max-height: 360px;
overflow-y: auto;
scrollbar-width: thin;
}
.backups > li + li {
border-top: 1px solid var(--divider-color);
}
.backups summary {
min-height: 56px;
padding: 4px;
line-height: 1.35;
}
.file {
--mdc-icon-size: 24px;
margin-inline-end: 4px;
color: var(--state-icon-color);
}
.actions {
align-items: center;
gap: 4px 8px;
padding-bottom: 8px;
}
.actions .round {
width: 40px;
min-height: 40px;
margin-inline-start: -8px;
}
.actions .grow {
margin-inline-start: -8px;
}
`],g([b()],M.prototype,"stored",2),g([b()],M.prototype,"working",2),g([b()],M.prototype,"outcome",2),g([b()],M.prototype,"report",2),g([D("#name")],M.prototype,"nameBox",2),g([D("#file")],M.prototype,"fileBox",2);var Q=class extends w{constructor(){super(...arguments);this.starting=!1;this.wasRunning=!1}connectedCallback(){super.connectedCallback(),this.load()}willUpdate(){let e=!!this.projector.status?.check;this.wasRunning&&!e&&this.load(),this.wasRunning=e}load(){let{connection:e,entityId:r}=this.projector;e.sendMessagePromise(j("last_check",{entity_id:r})).then(s=>this.report=s).catch(s=>this.failure=this.texts.reason(s))}async run(){this.starting=!0,this.failure=void 0;try{this.report=await this.projector.call("check_hardware")}catch(e){this.failure=this.texts.reason(e)}this.starting=!1}render(){let{projector:e,texts:r,report:s,failure:i}=this,{t:o}=r,a=e.status?.check;return l`<section class="stack">
<div class="line about">
<div class="grow">
<h2>${o("check_title")}</h2>
<p class="secondary">${o("check_hint")}</p>
</div>
<button
class="pill"
?disabled=${!e.canControl||this.starting||!!a}
@click=${this.run}
>
${o("check_run")}
</button>
</div>
${i?k("error",i):d}
${a?Ke(r,a):s&&this.renderReport(s)}
</section>`}renderReport(e){let{projector:r,texts:s}=this,{t:i}=s,o=({setting:c,value:p,code:f,exchanges:h})=>{let u=p===void 0?f??h.at(-1)?.reply:s.value(r.setting(c)?.kind,p);return r.nameOf(c)+(u?`: ${u}`:"")},a=()=>Je(`${i("check_title")} ${r.status?.model}`,e);return gt(i("check_last",{date:s.date(e.created)}),A("tray-arrow-down",i("download"),a),l`<p class="secondary">${e.summary}</p>
${ae(i("check_not_understood"),e.not_understood.map(o))}
${ae(i("check_unanswered"),e.unanswered.map(o))}
${ae(i("refused"),e.refused.map(o))}
${ae(i("check_read"),e.read.map(o))}`)}};Q.styles=[x,Ge,v`
.about {
padding-top: 12px;
padding-inline-start: 4px;
border-top: 1px solid var(--divider-color);
}
h2 {
font-weight: var(--medium-weight);
}
`],g([b()],Q.prototype,"report",2),g([b()],Q.prototype,"starting",2),g([b()],Q.prototype,"failure",2);var qr=["input","av_mute","freeze","volume","mute","picture_mode","lens_memory"],Kr=/^(lamp(_\d)?|projector|filter)_hours$|^intake_temperature$/,Wr=6;function Xt(n){return n.type==="choice"?n.options:n.type!=="range"?[]:Array.from({length:n.max-n.min+1},(t,e)=>({value:n.min+e,name:String(n.min+e)}))}function er(n,t){return Math.ceil(n/Math.ceil(n/t))}var Te=class extends w{get shownKeys(){return[...qr,...this.figures.map(({key:t})=>t)]}get figures(){return this.projector.status?.settings.filter(({key:t})=>Kr.test(t))??[]}control(t){let e=this.projector.setting(t);return e?.writes.length?e:void 0}render(){let{t}=this.texts,e=this.control("input"),r=e&&Xt(e.kind).length<=Wr,s=[!r&&this.renderList("input",t("source"),"import"),this.renderList("picture_mode",t("picture_mode"),"palette-outline")].filter(Boolean),i=this.control("lens_memory");return l`<div class="stack">
${r?this.renderButtons(e,t("source"),3):d}
${s.length?l`<div class="wrap even lists">${s}</div>`:d}
<div class="wrap even toggles">
${this.renderToggle(this.control("av_mute")?"av_mute":"hide",t("blank"),"eye-off-outline")}
${this.renderToggle("freeze",t("freeze"),"pause")}
</div>
${this.renderVolume()}
${i&&this.renderButtons(i,t("lens_memory"),6)}
${this.renderWholePort()} ${this.renderPicture()} ${this.renderFigures()}
</div>`}renderButtons(t,e,r){let{projector:s}=this,{key:i}=t,o=Xt(t.kind);if(!o.length)return d;let a=er(o.length,r),c=({value:p,name:f})=>{let h=p===s.value(i);return l`<button
class="control"
aria-pressed=${h}
aria-busy=${h&&s.isPending(i)}
title=${f}
?disabled=${!s.canSet(t)}
@click=${()=>s.send(i,p)}
>
${h&&s.isHeld(i)?y("timer-sand"):d}
<span class="clip">${f}</span>
</button>`};return l`<section class="stack tight" role="group" aria-label=${e}>
<h3>${e}</h3>
<div class="wrap even" style="--basis: calc(100% / ${a} - 8px)">
${o.map(c)}
</div>
</section>`}renderList(t,e,r){let{projector:s}=this,i=this.control(t);if(i?.kind.type==="choice")return fe({label:e,symbol:s.isHeld(t)?"timer-sand":r,options:i.kind.options,value:s.value(t),otherwise:t==="input"?s.status?.source:void 0,disabled:!s.canSet(i),busy:s.isPending(t),choose:o=>s.send(t,o)})}renderToggle(t,e,r,s=!1){let{projector:i}=this,o=this.control(t);if(!o)return d;let a=i.value(t)===!0;return l`<button
class="control"
aria-label=${e}
aria-pressed=${o.kind.type==="key"?d:a}
aria-busy=${i.isPending(t)}
?disabled=${!i.canSet(o)}
@click=${()=>i.send(t,o.kind.type==="key"?null:!a)}
>
${y(i.isHeld(t)?"timer-sand":r)}
${s?d:l`<span class="clip">${e}</span>`}
</button>`}renderVolume(){let{projector:t}=this,{t:e}=this.texts,r=this.control("volume"),s=["volume_down","volume_up"].map(c=>{let p=this.control(c);return p&&l`<button
class="control grow"
aria-label=${p.name}
?disabled=${!t.canSet(p)}
@click=${()=>t.send(c,null)}
>
${y(c==="volume_up"?"volume-plus":"volume-minus")}
</button>`}),i=r?.kind.type==="range";if(!i&&!s.some(Boolean)&&!this.control("mute"))return d;let o=[t.value("volume"),t.reading("volume").value].find(c=>typeof c=="number"),a=t.value("mute")===!0;return l`<div class="line">
${this.renderToggle("mute",e("mute"),a?"volume-off":"volume-high",!0)}
${i?l`<projector-slider
thick
class="grow"
aria-busy=${t.isPending("volume")}
.range=${r.kind}
.label=${e("volume")}
.value=${o}
.choose=${c=>t.send("volume",c)}
?disabled=${!t.canSet(r)}
></projector-slider>`:s}
</div>`}renderWholePort(){let{projector:t}=this,{t:e}=this.texts;if(!t.status?.shares_port||!this.control("av_mute"))return d;let r=s=>l`<button
class="control"
?disabled=${!t.status?.can_control}
@click=${()=>t.send("av_mute",s,{whole_port:!0})}
>
${y(s?"eye-off-outline":"eye-outline")}
<span class="clip">${e(s?"blank_all":"show_all")}</span>
</button>`;return l`<section class="stack tight">
<h3>${e("whole_port")}</h3>
<div class="wrap even">${r(!0)}${r(!1)}</div>
</section>`}renderPicture(){let t=this.projector.status?.picture;return!t||t==="off"||t==="showing"?d:k("info",this.texts.t(`why_${t}`))}renderFigures(){let{status:t}=this.projector,e=t?.reachable&&t.phase,r=this.figures.filter(({key:s,reads:i})=>this.projector.value(s)!==void 0||e&&i.includes(e));return r.length?l`<dl style="--columns: ${er(r.length,3)}">
${r.map(({key:s,name:i,kind:o})=>l`<div>
<dt class="secondary">${i}</dt>
<dd>${this.texts.value(o,this.projector.value(s))}</dd>
</div>`)}
</dl>`:d}};Te.styles=[x,v`
.lists {
--basis: 140px;
}
.lists .box {
min-height: 48px;
line-height: 1.25;
}
.toggles:not(:has(button)) {
display: none;
}
dl {
display: grid;
grid-template-columns: repeat(var(--columns), auto);
gap: 8px;
padding: 10px 4px 0;
border-top: 1px solid var(--divider-color);
}
dl > div {
display: flex;
flex-direction: column;
justify-content: space-between;
hyphens: auto;
overflow-wrap: anywhere;
}
dd {
font-weight: var(--medium-weight);
}
`];var ce="power",Gr={[ce]:"power",input:"source",av_mute:"blank"},Jr=150,Ye=class extends EventTarget{constructor(e,r,s,i){super();this.connection=e;this.entityId=r;this.texts=s;this.isAdmin=i;this.settings=new Map;this.readings={};this.sending=new Map;this.watchers=new Map;this.watched=""}setActive(e){e!==!!this.stopFollowing&&(this.stopFollowing?.(),this.stopFollowing=e?this.follow():void 0,this.updateWatch())}follow(){let e={entity_id:this.entityId,language:this.texts.language};return ie(this.connection,j("projector",e),{event:r=>this.take(r),failed:r=>{this.absence=this.texts.reason(r),this.changed()}})}take({changes:e,failure:r}){let s=e?.[this.entityId];r?this.failure=r.message:s?(this.absence=void 0,this.status={...this.status,...s},s.settings&&(this.settings=new Map(s.settings.map(i=>[i.key,i])),this.updateWatch())):(this.absence=this.texts.t("not_loaded",{entity:this.entityId}),this.readings={}),this.changed()}watch(e,r){if(r.length)this.watchers.set(e,r);else if(!this.watchers.delete(e))return;clearTimeout(this.settle),this.settle=setTimeout(()=>this.updateWatch(),this.watched?Jr:0)}updateWatch(){let e=this.stopFollowing?[...this.watchers.values()].flat():[],r=[...new Set(e)].filter(i=>this.settings.has(i));if(r.join()===this.watched)return;this.watched=r.join();let s=this.stopWatching;this.stopWatching=r.length?this.startWatching(r):void 0,s?.()}startWatching(e){let r=j("watch",{entity_id:this.entityId,keys:e});return ie(this.connection,r,{event:({changes:s})=>{Object.assign(this.readings,s?.[this.entityId]),this.changed()}})}setting(e){return this.settings.get(e)}reading(e){return this.readings[e]??{}}value(e){let r=e===ce?this.status?.is_on:this.reading(e).value,s=this.sending.get(e)?.value??this.status?.held[e];return Z(s)&&Z(r)?{...r,...s}:s??r??void 0}isHeld(e){return this.status!==void 0&&e in this.status.held}isPending(e){return this.sending.has(e)||this.isHeld(e)}get canControl(){let{status:e}=this;return!!(!this.absence&&e?.can_control&&e.reachable)}canSet({writes:e,can_be_held:r}){if(!this.canControl||!e.length)return!1;let s=this.status?.phase;return!s||e.includes(s)?!0:this.value(ce)?r&&e.includes("on"):r&&(s!=="unpowered"&&s!=="fault")&&e.includes("standby")}async set(e,r,s={}){let i={value:r};this.sending.set(e,i),this.changed();try{let o={entity_id:this.entityId,setting:e,value:r,...s};await this.connection.sendMessagePromise(j("set",o));return}catch(o){return this.texts.reason(o)}finally{this.sending.get(e)===i&&this.sending.delete(e),this.changed()}}send(e,r,s){this.report(void 0),this.set(e,r,s).then(i=>{i&&this.report(`${this.nameOf(e)}: ${i}`)})}acknowledgeFaults(){this.connection.sendMessagePromise(j("acknowledge_faults",{entity_id:this.entityId})).catch(e=>this.report(this.texts.reason(e)))}call(e,r,s){return Ve(this.connection,this.entityId,e,r,s)}nameOf(e){let r=Gr[e];return r?this.texts.t(r):this.setting(e)?.name??e}report(e){this.failure=e,this.changed()}changed(){this.dispatchEvent(new Event("change"))}};function Z(n){return typeof n=="object"&&n!==null&&!Array.isArray(n)}var ve=class extends w{constructor(){super(...arguments);this.name=""}connectedCallback(){super.connectedCallback(),this.clock=setInterval(()=>this.requestUpdate(),1e3)}disconnectedCallback(){super.disconnectedCallback(),clearInterval(this.clock)}get shownKeys(){return["problem","signal_present"]}render(){let{projector:e,texts:r}=this,{status:s,absence:i}=e;if(!s)return d;let o=s.reachable&&!i,a=o&&e.value(ce)===!0;return l`<div class="stack">
<div class="line" data-phase=${o&&s.phase||"none"}>
<button
class="line grow about"
@click=${()=>Oe(this,e.entityId)}
>
<span class="badge">${y(o?"projector":"projector-off")}</span>
<div class="grow">
<div class="name clip">${this.name}</div>
<div class="secondary">${this.renderState(s,o)}</div>
</div>
</button>
<button
class="control power"
aria-label=${r.t("power")}
title=${r.t(a?"turn_off":"turn_on")}
aria-pressed=${a}
aria-busy=${e.isPending(ce)}
?disabled=${!e.canControl}
@click=${()=>e.send(ce,!a)}
>
${y("power")}
</button>
</div>
<span class="unseen" role="status">${ht(r,s)}</span>
${this.renderOutage(s)} ${this.renderFaults(s)}
</div>`}renderState(e,r){let{texts:s}=this;if(!r)return s.t("unreachable");let{phase_since:i,picture:o}=e,a=[ht(s,e)];return i&&a.push(s.duration(Date.now()/1e3-i)),o&&o!=="off"&&o!=="showing"&&a.push(s.t(`picture_${o}`)),a.join(" \xB7 ")}renderOutage({reachable:e,outage:r}){let s=this.projector.absence??(!e&&r&&this.texts.reason(r));return s?k("warning",s):d}renderFaults({faults:e,latches_faults:r,can_control:s}){let{projector:i,texts:o}=this;if(!e?.length)return d;let a=l`<ul aria-label=${o.t("faults")}>
${e.map(p=>l`<li>${o.fault(p)}</li>`)}
</ul>`,c=l`<button
class="pill plain"
@click=${()=>i.acknowledgeFaults()}
>
${o.t("acknowledge")}
</button>`;return k("error",a,r&&s?{action:c}:{})}};ve.styles=[x,qe,v`
.about {
gap: 12px;
border-radius: 22px;
background: none !important;
text-align: start;
}
.name {
font-size: var(--large);
font-weight: var(--medium-weight);
line-height: 1.4;
}
.secondary {
font-variant-numeric: tabular-nums;
}
.badge {
position: relative;
display: grid;
flex: none;
place-items: center;
width: 44px;
height: 44px;
border-radius: 50%;
background: color-mix(in srgb, var(--tone) 20%, transparent);
color: var(--tone);
}
.line ha-icon {
--mdc-icon-size: 24px;
}
:is([data-phase="warming"], [data-phase="cooling"]) .badge::after {
position: absolute;
inset: 0;
border: 2px solid transparent;
border-top-color: var(--tone);
border-radius: 50%;
animation: spin 1.6s linear infinite;
content: "";
}
@keyframes spin {
to {
transform: rotate(1turn);
}
}
.power {
width: 64px;
}
.power[aria-pressed="true"] {
background-color: var(--accent);
color: var(--text-primary-color, #fff);
}
.power:focus-visible {
outline-offset: 2px;
}
`],g([S()],ve.prototype,"name",2);var be=["up","right","left","down"];function Qe(n,t,e){return l`<div class="pad" role="group" aria-label=${n}>
<div class="ring">${be.map(r=>t(r)??l`<span></span>`)}</div>
<div class="middle">${e??d}</div>
</div>`}var Ze=v`
.pad {
position: relative;
flex: none;
width: var(--size, 208px);
height: var(--size, 208px);
margin: 0 auto;
overflow: hidden;
border-radius: 50%;
direction: ltr;
}
/* Two rows of two, turned so that each square is one sector. */
.ring {
display: grid;
grid-template: 1fr 1fr / 1fr 1fr;
gap: 2px;
height: 100%;
transform: rotate(45deg);
}
.ring > * {
display: grid;
place-items: center;
background-color: var(--fill);
}
.ring > :focus-visible {
outline: 0;
background-color: var(--accent-fill);
color: var(--accent-text);
}
.ring ha-icon {
--mdc-icon-size: 30px;
transform: rotate(-45deg);
}
.middle {
position: absolute;
inset: 30%;
display: grid;
place-items: center;
border-radius: 50%;
background: var(--surface);
}
.middle button {
width: calc(100% - 8px);
height: calc(100% - 8px);
border-radius: 50%;
background-color: var(--accent-fill);
color: var(--accent-text);
font-weight: var(--medium-weight);
}
`;var Yr=["slow","normal","fast"],vt={up:["vertical","plus"],down:["vertical","minus"],left:["horizontal","minus"],right:["horizontal","plus"]},Qr=250,tr=({key:n})=>n===" "||n==="Enter",le=class extends w{constructor(){super(...arguments);this.speed="normal";this.release=()=>{this.pressed?.release(),this.pressed=void 0}}connectedCallback(){super.connectedCallback(),document.addEventListener("visibilitychange",this.release),window.addEventListener("blur",this.release)}disconnectedCallback(){super.disconnectedCallback(),document.removeEventListener("visibilitychange",this.release),window.removeEventListener("blur",this.release),this.release()}get canMove(){return this.projector.canControl&&this.projector.status?.phase==="on"}press(e,r){if(this.release(),!this.canMove)return;let{projector:s,speed:i}=this,{connection:o,entityId:a}=s,c=m=>{m&&s.report(this.texts.reason(m)),this.pressed===u&&this.release(),f()},p=setInterval(()=>{o.sendMessagePromise(j("keep_lens_moving")).catch(this.release)},Qr),f=ie(o,j("move_lens",{entity_id:a,axis:e,direction:r,speed:i}),{lasting:!1,event:({error:m})=>c(m),failed:c}),h=()=>{clearInterval(p),o.sendMessagePromise(j("stop_lens")).catch(f)},u=this.pressed={button:e+r,release:h};s.report(void 0)}render(){let{t:e}=this.texts,r=this.projector.status?.lens;if(!r)return d;let s=a=>r.axes.includes(vt[a][0])?this.renderButton(...vt[a],"",`chevron-${a}`):void 0,i=a=>r.axes.includes(a)?l`<div class="rocker" role="group" aria-label=${e(a)}>
${this.renderButton(a,"minus","control","minus")}
<span>${e(a)}</span>
${this.renderButton(a,"plus","control","plus")}
</div>`:d,o=l`<span class="secondary">${e("shift")}</span>`;return l`<div class="stack">
${be.some(a=>r.axes.includes(vt[a][0]))?Qe(e("shift"),s,o):d}
<div class="wrap even rockers">${i("zoom")}${i("focus")}</div>
${r.has_speeds?this.renderSpeeds():d}
<p class="secondary">${e(this.canMove?"lens_hint":"only_while_on")}</p>
</div>`}renderButton(e,r,s,i){let o=this.pressed?.button===e+r,a=()=>this.pressed?.button===e+r&&this.release();return l`<button
class="${s} motor ${o?"down":""}"
aria-label=${this.texts.t(`${e}_${r}`)}
?disabled=${!this.canMove}
@pointerdown=${c=>c.button||this.press(e,r)}
@pointerup=${a}
@pointerleave=${a}
@pointercancel=${a}
@blur=${a}
@contextmenu=${c=>c.preventDefault()}
@keydown=${c=>{tr(c)&&(c.preventDefault(),c.repeat||this.press(e,r))}}
@keyup=${c=>{tr(c)&&(c.preventDefault(),a())}}
@click=${c=>{c.detail||(this.press(e,r),this.release())}}
>
${y(i)}
</button>`}willUpdate(){this.canMove||this.release()}renderSpeeds(){let{t:e}=this.texts;return l`<section class="stack tight" role="group" aria-label=${e("speed")}>
<h3>${e("speed")}</h3>
<div class="wrap even speeds">
${Yr.map(r=>l`<button
class="control"
aria-pressed=${r===this.speed}
@click=${()=>this.speed=r}
>
${e(`speed_${r}`)}
</button>`)}
</div>
</section>`}};le.styles=[x,Ze,v`
.pad {
--size: 188px;
}
.motor {
touch-action: none;
-webkit-touch-callout: none;
}
button.motor.down {
background: var(--accent-fill);
color: var(--accent-text);
}
.rockers {
--basis: 150px;
}
.speeds {
--basis: 70px;
}
.rocker {
display: flex;
align-items: center;
justify-content: space-between;
border-radius: var(--radius);
background: var(--fill);
font-weight: var(--medium-weight);
line-height: 1.2;
text-align: center;
}
.rocker .control {
flex: none;
width: 48px;
height: 48px;
background-color: transparent;
}
.rocker:has(:disabled) span {
opacity: 0.45;
}
p {
text-align: center;
}
`],g([b()],le.prototype,"speed",2),g([b()],le.prototype,"pressed",2);var rr={menu:"menu",back:"arrow-u-left-top",default:"restore"},Zr=[1,2,3,4,5,6,7,8,9,0].map(n=>`digit_${n}`),Xr={ArrowUp:"up",ArrowDown:"down",ArrowLeft:"left",ArrowRight:"right",Backspace:"back"};function Xe({menu:n,kind:t,danger:e}){return n==="keys"&&t.type==="key"&&!e}function sr({settings:n}){return n.some(Xe)}var Ce=class extends w{render(){let{t}=this.texts,e=this.projector.status?.settings.filter(Xe)??[],r=u=>e.some(m=>m.key===u),s=be.some(r),i=Object.keys(rr).filter(r),o=Zr.filter(r),a=[...i,...o,...s?[...be,"enter"]:[]],c=e.filter(({key:u})=>!a.includes(u)),p=u=>this.renderKey(u,"",y(`chevron-${u}`)),f=u=>{let m=rr[u],$=l`${m&&y(m)}<span
>${this.projector.nameOf(u)}</span
>`;return this.renderKey(u,"control",$)},h=l`<div class="stack more">
${c.length?l`<div class="wrap even">${c.map(({key:u})=>f(u))}</div>`:d}
${o.length?l`<div class="digits">
${o.map(u=>this.renderKey(u,"control",u.slice(-1)))}
</div>`:d}
</div>`;return l`<div class="stack" @keydown=${this.keyDown}>
${s?Qe(t("arrow_pad"),p,this.renderKey("enter","",t("ok"))):d}
${i.length?l`<div class="wrap even beside">${i.map(f)}</div>`:d}
${s&&c.length+o.length?me(t("more_keys"),h):h}
${this.projector.canControl&&!e.some(u=>this.projector.canSet(u))?l`<p class="secondary">${t("only_while_on")}</p>`:d}
</div>`}renderKey(t,e,r){let s=this.projector.setting(t);if(s)return l`<button
class=${e}
aria-label=${s.name}
aria-busy=${this.projector.isPending(t)}
?disabled=${!this.projector.canSet(s)}
@click=${()=>this.projector.send(t,null)}
>
${r}
</button>`}keyDown(t){let e=this.projector.setting(Xr[t.key]??"");!e||t.altKey||t.ctrlKey||t.metaKey||(t.preventDefault(),!(t.repeat&&this.projector.isPending(e.key))&&this.projector.send(e.key,null))}};Ce.styles=[x,Ze,v`
.beside {
--basis: 90px;
}
.more:not(:has(button)) {
display: none;
}
.digits {
display: grid;
grid-template-columns: repeat(5, 1fr);
gap: 8px;
}
summary {
padding: 0 4px;
color: var(--secondary-text-color);
}
p {
text-align: center;
}
`];var et=n=>n.target.value,es=n=>n.target.checked;function L(n,t){return l`<div class="row">
<div class="grow">${n}</div>
${t}
</div>`}function nr(n){let{texts:t,field:e,label:r,value:s,disabled:i,change:o}=n,{kind:a,name:c}=e;switch(a.type){case"range":return l`<projector-slider
.range=${a}
.label=${c}
.value=${typeof s=="number"?s:void 0}
.choose=${o}
?disabled=${i}
>
<div class="grow">${r}</div>
</projector-slider>`;case"toggle":return L(r,n.blind?rs(n):ts(n));case"choice":{let p=t.value(a,s),{options:f}=a;return L(r,fe({label:c,options:f,value:s,otherwise:p,disabled:i,choose:o}))}case"several":return l`${L(r,d)}${ss(n,a.options)}`;case"text":return L(r,ns(n,a.max));case"time":return L(r,is(n,a.can_be_off));default:return L(r,l`<div class="value">${t.value(a,s)}</div>`)}}function ts({field:n,value:t,disabled:e,change:r}){let s=typeof t=="boolean";return l`<input
class="switch"
type="checkbox"
role=${s?"switch":"checkbox"}
aria-label=${n.name}
.checked=${t===!0}
.indeterminate=${!s}
?disabled=${e}
@change=${i=>r(es(i))}
/>`}function rs({texts:n,field:t,value:e,disabled:r,change:s}){return l`<div class="line" role="group" aria-label=${t.name}>
${[!1,!0].map(i=>l`<button
class="control"
aria-pressed=${e===i}
?disabled=${r}
@click=${()=>s(i)}
>
${n.t(i?"on":"off")}
</button>`)}
</div>`}function ss({field:n,value:t,disabled:e,change:r},s){let i=Array.isArray(t)?t:[],o=a=>r(i.includes(a)?i.filter(c=>c!==a):[...i,a]);return l`<div class="wrap chips" role="group" aria-label=${n.name}>
${s.map(a=>l`<button
class="control"
aria-pressed=${i.includes(a.value)}
?disabled=${e}
@click=${()=>o(a.value)}
>
${a.name}
</button>`)}
</div>`}function ns({field:n,value:t,disabled:e,change:r},s){return l`<label class="box">
<input
aria-label=${n.name}
placeholder=${P}
maxlength=${s}
.value=${typeof t=="string"?t:""}
?disabled=${e}
@change=${i=>r(et(i))}
/>
</label>`}function is({texts:n,field:t,value:e,disabled:r,change:s},i){let o=typeof e=="string"&&e!=="off"?e:"",a=c=>{et(c)&&et(c)!==o&&s(et(c))};return l`<label class="box time">
<input
type="time"
aria-label=${t.name}
.value=${o}
?disabled=${r}
@blur=${a}
@keydown=${c=>c.key==="Enter"&&a(c)}
/>
</label>
${i?l`<button
class="control"
aria-pressed=${e==="off"}
?disabled=${r}
@click=${()=>s("off")}
>
${n.t("off")}
</button>`:d}`}var ir=v`
.row {
display: flex;
align-items: center;
gap: 8px;
min-height: 40px;
}
.row > .box {
flex: 0 0 min(48%, 220px);
}
.row > .time {
flex-basis: auto;
}
.row .control,
.chips .control {
min-height: 40px;
}
.value {
max-width: 55%;
color: var(--secondary-text-color);
overflow-wrap: anywhere;
text-align: end;
}
`;var q=class extends w{constructor(){super(...arguments);this.expanded=!1;this.restsOutOfView=!0}get shownKeys(){return[this.setting.key]}get needsApply(){let{key:e,kind:r,danger:s,reads:i}=this.setting;if(s)return!0;let o=i.length>0&&Z(this.projector.reading(e).value);return r.type==="record"&&!o}change(e){this.needsApply?Z(e)&&Z(this.draft)?this.draft={...this.draft,...e}:this.draft=e:this.send(e)}async send(e){let{projector:r,texts:s}=this,{key:i,name:o,kind:a,danger:c}=this.setting;c&&!await J(this,s,{title:e===null?o:`${o}: ${s.value(a,e)}`,text:s.t("danger_question",{danger:s.danger(c)}),action:s.t("go_ahead"),destructive:!0})||(this.failure=void 0,this.failure=await r.set(i,e,{confirm:!!c}),this.failure?this.isConnected||r.report(`${o}: ${this.failure}`):this.draft=void 0)}get note(){let{projector:e,setting:r}=this,{t:s}=this.texts,{value:i,reason:o}=e.reading(r.key),a=e.status?.phase;if(e.isHeld(r.key))return s("waiting");if(!a||!e.status?.reachable)return;let c=r.writes.length?r.writes:r.reads;if(r.writes.length?e.canControl&&!e.canSet(r):i===void 0&&!r.reads.includes(a))return s(c.includes("on")?"only_while_on":"only_in_standby");if(o)return this.texts.reason(o);if(r.danger&&!r.writes.length)return s("admins_only");if(!r.reads.length&&r.kind.type!=="key")return s("write_only")}render(){let{projector:e,setting:r}=this,{note:s,failure:i}=this,o=l`<div>${r.name}</div>
${s&&!i?l`<div class="secondary">${s}</div>`:d}`;return l`<div aria-busy=${e.isPending(r.key)}>
${this.renderControl(o)}
</div>
${i?l`<p class="secondary error" role="alert">${i}</p>`:d}
${this.renderApply()}`}renderControl(e){let{projector:r,setting:s,texts:i}=this,{key:o,kind:a}=s,c=r.value(o);if(a.type==="record")return this.renderRecord(e,a.fields);if(a.type==="key")return L(e,l`<button
class="pill ${s.danger?"danger":""}"
aria-label=${s.name}
?disabled=${!r.canSet(s)}
@click=${()=>this.send(null)}
>
${i.t("press")}
</button>`);if(a.type==="faults"){let p=r.status?.faults?.map(f=>i.fault(f));return L(e,l`<div class="value">${i.value(a,p)}</div>`)}return this.renderField(s,e,this.draft??c,p=>this.change(p))}renderField(e,r,s,i){let{projector:o,setting:a,texts:c}=this;if(!a.writes.length){let h=typeof s=="boolean"?c.t(s?"yes":"no"):c.value(e.kind,s);return L(r,l`<div class="value">${h}</div>`)}let[p,f]=[!o.canSet(a),!a.reads.length];return nr({texts:c,field:e,label:r,value:s,disabled:p,blind:f,change:i})}renderRecord(e,r){let{setting:s,texts:i,expanded:o,draft:a}=this,c=this.projector.value(s.key),p={...Z(c)&&c,...Z(a)&&a},f=r.filter(({key:u,kind:m})=>u in p&&m.type!=="several").map(({key:u,kind:m})=>i.value(m,p[u])).join(" \xB7 "),h=u=>this.renderField(u,u.name,p[u.key],m=>this.change({[u.key]:m}));return l`<button
class="row record"
aria-expanded=${o}
@click=${()=>this.expanded=!o}
>
<div class="grow">${e}</div>
<div class="value clip">${f||P}</div>
${y(o?"chevron-up":"chevron-down","chevron")}
</button>
${o?l`<div
class="stack tight fields"
role="group"
aria-label=${s.name}
>
${r.map(h)}
</div>`:d}`}renderApply(){let{draft:e,setting:r}=this,{t:s}=this.texts;return e===void 0?d:l`<div class="wrap apply">
<button
class="pill plain"
@click=${()=>this.draft=this.failure=void 0}
>
${s("cancel")}
</button>
<button
class="pill ${r.danger?"danger":""}"
?disabled=${!this.projector.canSet(r)}
@click=${()=>this.send(e)}
>
${s("apply")}
</button>
</div>`}};q.styles=[x,ir,v`
:host {
padding: 6px 4px;
line-height: 1.3;
}
.record {
width: calc(100% + 8px);
margin: 0 -4px;
padding: 0 4px;
border-radius: 8px;
text-align: start;
}
.fields {
margin: 4px 0;
padding-inline-start: 12px;
border-inline-start: 2px solid var(--divider-color);
}
.apply {
justify-content: flex-end;
margin-top: 6px;
}
`],g([S({attribute:!1})],q.prototype,"setting",2),g([b()],q.prototype,"expanded",2),g([b()],q.prototype,"draft",2),g([b()],q.prototype,"failure",2);var tt=10,os=80,bt=60;function or(n){return n.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^\p{L}\p{N}]+/gu," ").toLowerCase().trim()}var H=class extends w{constructor(){super(...arguments);this.search="";this.mostRows=tt}render(){let{t:e}=this.texts,{status:r}=this.projector;if(!r)return d;let s=r.settings.filter(f=>!Xe(f)),i=({key:f})=>s.filter(({menu:h})=>h===f),o=r.menus.filter(f=>i(f).length),a=or(this.search).split(" ").filter(Boolean),c=a.length?void 0:o.find(({key:f})=>f===this.openMenu),p;return a.length?p=this.renderFound(a,o,s):c?p=this.renderRows(this.drawnOf(i(c))):p=this.renderMenus(o),l`<div class="box search">
${y("magnify","chevron")}
<input
type="search"
aria-label=${e("search")}
placeholder=${e("search")}
.value=${this.search}
@input=${()=>this.find(this.searchBox.value)}
/>
${this.search?A("close",e("clear"),()=>this.find("")):d}
</div>
${c&&l`<div class="line title">
${A("arrow-left",e("all_menus"),()=>{this.open(void 0)})}
<h2 class="grow">${c.name}</h2>
</div>`}
<div class="list">${p}</div>`}drawnOf(e){return e.length>this.mostRows&&(this.nextBatch??=setTimeout(()=>{this.nextBatch=void 0,this.mostRows+=tt},os)),e.slice(0,this.mostRows)}find(e){this.search=e,this.mostRows=tt,this.list.scrollTop=0,this.searchBox.focus()}async open(e){let r=this.openMenu;this.openMenu=e,this.mostRows=tt,await this.updateComplete,this.list.scrollTop=0;let s=e?".title button":`[data-menu="${r}"]`;this.renderRoot.querySelector(s)?.focus()}renderMenus(e){return l`<div class="menus">
${e.map(({key:r,name:s,icon:i})=>l`<button class="control" data-menu=${r} @click=${()=>this.open(r)}>
${y(i)}<span class="grow">${s}</span>
</button>`)}
</div>`}renderRows(e){return je(e,({key:r})=>r,r=>l`<projector-setting
.projector=${this.projector}
.setting=${r}
></projector-setting>`)}renderFound(e,r,s){let{t:i}=this.texts,o=new Map(r.map(({key:u,name:m})=>[u,m])),a=u=>{let m=or(u);return e.every($=>m.includes($))},c=s.filter(({name:u,key:m})=>a(`${u} ${m}`)),p=c.length?c:s.filter(({name:u,menu:m,kind:$})=>{let R="options"in $?$.options.map(ye=>ye.name):[];return a([u,o.get(m),...R].join(" "))}),f=this.drawnOf(p.slice(0,bt)),h=r.filter(({key:u})=>f.some(({menu:m})=>m===u));return l`${je(h,({key:u})=>u,({key:u,name:m})=>l`<h3>${m}</h3>
${this.renderRows(f.filter(({menu:$})=>$===u))}`)}
<p
class="empty"
role="status"
?hidden=${p.length>0&&p.length<=bt}
>
${p.length?i("more_found",{count:p.length-bt}):i("none_found")}
</p>`}};H.styles=[x,v`
.search {
min-height: 44px;
padding-inline-end: 0;
}
::-webkit-search-cancel-button {
display: none;
}
.title {
gap: 0;
margin: 4px -6px -8px;
font-size: var(--large);
font-weight: var(--medium-weight);
}
.list {
position: relative;
max-height: min(520px, 70vh);
margin: 12px -12px 0;
padding: 0 12px;
overflow-y: auto;
scrollbar-width: thin;
}
.menus {
display: grid;
grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
gap: 8px;
}
.menus .control {
gap: 8px;
padding-inline: 10px 4px;
font-weight: inherit;
hyphens: auto;
text-align: start;
}
.menus ha-icon {
color: var(--state-icon-color);
}
h3 {
padding: 10px 4px 0;
color: var(--accent-text);
}
projector-setting + projector-setting {
border-top: 1px solid var(--divider-color);
}
`],g([b()],H.prototype,"search",2),g([b()],H.prototype,"openMenu",2),g([b()],H.prototype,"mostRows",2),g([D("input")],H.prototype,"searchBox",2),g([D(".list")],H.prototype,"list",2);var ar=N(class extends T{constructor(n){if(super(n),n.type!==z.PROPERTY&&n.type!==z.ATTRIBUTE&&n.type!==z.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Wt(n))throw Error("`live` bindings can only contain a single expression")}render(n){return n}update(n,[t]){if(t===_||t===d)return t;let e=n.element,r=n.name;if(n.type===z.PROPERTY){if(t===e[r])return _}else if(n.type===z.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(r))return _}else if(n.type===z.ATTRIBUTE&&e.getAttribute(r)===t+"")return _;return V(n),t}});var C=class extends E{constructor(){super(...arguments);this.label="";this.disabled=!1;this.thick=!1}render(){let{min:e,max:r,step:s}=this.range,i=this.dragged??this.value,o=p=>100*(p-e)/(r-e||1),a=e<0&&r>0?0:e,c=[a,i??a].map(o);return l`<div class="head">
${this.thick?d:l`<slot></slot>`} ${this.renderNumber(i)}
</div>
<input
class=${i===void 0?"unknown":""}
style="--from: ${Math.min(...c)}%; --to: ${Math.max(...c)}%"
type="range"
aria-label=${this.label}
aria-valuetext=${i===void 0?P:d}
min=${e}
max=${r}
step=${s}
.value=${ar(String(i??a))}
?disabled=${this.disabled}
@input=${this.drag}
@change=${this.commit}
@pointercancel=${this.letGo}
@blur=${this.letGo}
/>`}renderNumber(e){let{min:r,max:s,step:i,unit:o}=this.range;if(this.thick)return l`<span aria-hidden="true">${this.label}</span>
<span aria-hidden="true">${e??P}</span>`;let a=Math.max(...[r,s,i].map(c=>String(c).length));return l`<label class="box">
<input
type="number"
style="width: ${Math.max(a,4)+1}ch"
aria-label=${this.label}
placeholder=${P}
min=${r}
max=${s}
step=${i}
.value=${String(e??"")}
?disabled=${this.disabled}
@change=${this.commit}
/>
${o?l`<span class="secondary">${o}</span>`:d}
</label>`}drag(e){this.dragged=e.target.valueAsNumber}letGo(){this.dragged=void 0}commit(e){let r=e.target;this.letGo(),Number.isNaN(r.valueAsNumber)?r.value=String(this.value??""):this.choose(r.valueAsNumber)}};C.styles=[x,v`
:host {
position: relative;
--color: var(--accent);
--track: var(--strong-fill);
}
.head {
display: flex;
align-items: center;
justify-content: space-between;
gap: 8px;
}
.box {
flex: none;
gap: 4px;
min-height: 36px;
}
[type="number"] {
height: 36px;
appearance: textfield;
text-align: end;
}
::-webkit-inner-spin-button {
display: none;
}
[type="range"] {
display: block;
width: 100%;
height: 28px;
border-radius: 8px;
appearance: none;
background: linear-gradient(
90deg,
var(--track) var(--from),
var(--color) 0 var(--to),
var(--track) 0
)
center / calc(100% - 16px) 4px no-repeat;
cursor: pointer;
direction: ltr;
touch-action: pan-y;
}
[type="range"]:disabled {
cursor: not-allowed;
opacity: 0.45;
--color: var(--disabled-color);
}
.unknown {
--color: transparent !important;
}
::-webkit-slider-thumb {
width: 16px;
height: 16px;
border-radius: 50%;
appearance: none;
background: var(--color);
}
::-moz-range-thumb {
border: 0;
background: var(--color);
}
:host([thick]) {
--color: color-mix(in srgb, var(--accent) 38%, transparent);
--track: var(--fill);
}
:host([thick]) .head {
position: absolute;
inset: 0 14px;
font-weight: var(--medium-weight);
pointer-events: none;
}
:host([thick][disabled]) .head {
opacity: 0.45;
}
:host([thick]) input {
height: 44px;
border-radius: var(--radius);
background-size: 100% 100%;
}
:host([thick]) ::-webkit-slider-thumb {
height: 44px;
opacity: 0;
}
:host([thick]) ::-moz-range-thumb {
opacity: 0;
}
`],g([S({attribute:!1})],C.prototype,"range",2),g([S({attribute:!1})],C.prototype,"value",2),g([S({attribute:!1})],C.prototype,"choose",2),g([S()],C.prototype,"label",2),g([S({type:Boolean})],C.prototype,"disabled",2),g([S({type:Boolean,reflect:!0})],C.prototype,"thick",2),g([b()],C.prototype,"dragged",2);var cr=n=>Kt(n)?n._$litType$.h:n.strings,lr=N(class extends T{constructor(n){super(n),this.et=new WeakMap}render(n){return[n]}update(n,[t]){let e=ft(this.it)?cr(this.it):null,r=ft(t)?cr(t):null;if(e!==null&&(r===null||e!==r)){let s=Ee(n).pop(),i=this.et.get(e);if(i===void 0){let o=document.createDocumentFragment();i=Fe(d,o),i.setConnected(!1),this.et.set(e,i)}V(i,[s]),F(i,void 0,s)}if(r!==null){if(e===null||e!==r){let s=this.et.get(r);if(s!==void 0){let i=Ee(s).pop();Gt(n),F(n,void 0,i),V(n,[i])}}this.it=t}else this.it=void 0;return this.render(t)}});var dr=N(class extends T{constructor(){super(...arguments),this.key=d}render(n,t){return this.key=n,t}update(n,[t,e]){return t!==this.key&&(V(n),this.key=t),e}});var pr={controls:"tune-variant",remote:"remote",lens:"camera-iris",settings:"cog-outline",backups:"backup-restore"},rt=Object.keys(pr);function as(n,t){let e={controls:!0,remote:n.can_control&&sr(n),lens:n.can_control&&n.lens!==null,settings:!0,backups:n.can_control};return[...new Set(t?.length?t:rt)].filter(r=>e[r])}var de=class extends W{constructor(){super(...arguments);this.config={}}static getStubConfig(e){return{entity:Object.keys(e.entities).find(r=>Re(e,r))??""}}static async getConfigForm(){let{t:e}=await K(pe()),r={integration:O,domain:"media_player"},s=rt.map(i=>({value:i,label:e(`tab_${i}`)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:r}}},{name:"name",selector:{text:{}}},{name:"tabs",selector:{select:{multiple:!0,mode:"list",options:s}}}],computeLabel:({name:i})=>e(`editor_${i}`),computeHelper:({name:i})=>i==="tabs"?e("editor_tabs_hint"):void 0}}setConfig(e){if(e.entity&&!/^media_player\.\w+$/.test(e.entity))throw new Error("entity must be a projector's media player");let r=e.tabs??[];if(!Array.isArray(r)||!r.every(s=>rt.includes(s)))throw new Error(`tabs must be a list out of ${rt.join(", ")}`);this.config=e}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}willUpdate(e){super.willUpdate(e);let{homeAssistant:r,texts:s}=this,{entity:i}=this.config;(this.projector?.entityId!==i||this.projector?.texts!==s)&&(this.projector?.setActive(!1),this.projector=r&&s&&i?new Ye(r.connection,i,s,r.user?.is_admin??!1):void 0,this.projector?.addEventListener("change",()=>this.requestUpdate())),this.projector?.setActive(this.isOpen)}render(){let{projector:e,texts:r}=this;if(r&&e?.status){let i=this.renderProjector(e,e.status);return l`<ha-card>${dr(e,i)}</ha-card>`}let s=this.config.entity?e?.absence:r?.t("no_entity");return l`<ha-card class="stack ${s?"":"loading"}">
${s?k("warning",s):d}
</ha-card>`}renderProjector(e,r){let{texts:s}=e,i=as(r,this.config.tabs),o=this.tab&&i.includes(this.tab)?this.tab:i[0],a=A("close",s.t("dismiss"),()=>e.report(void 0));return l`<div class="stack">
<projector-header
.projector=${e}
.name=${this.config.name||r.name}
></projector-header>
${i.length>1?this.renderTabs(s,i,o):d}
<div
id="panel"
role=${i.length>1?"tabpanel":"group"}
aria-label=${o?s.t(`tab_${o}`):d}
?hidden=${!o}
>
${lr(this.renderPanel(e,o))}
</div>
${this.renderHeld(e,r)}
${e.failure&&k("error",e.failure,{action:a})}
</div>`}renderTabs({t:e},r,s){return l`<div role="tablist" @keydown=${o=>{let a=r.findIndex(p=>p===s),c={ArrowLeft:a-1,ArrowRight:a+1,Home:0,End:-1};o.key in c&&(o.preventDefault(),this.tab=r.at(c[o.key]%r.length),this.renderRoot.querySelector(`#${this.tab}`)?.focus())}}>
${r.map(o=>l`<button
id=${o}
role="tab"
aria-controls="panel"
aria-selected=${o===s}
tabindex=${o===s?0:-1}
@click=${()=>this.tab=o}
>
${y(pr[o])}<span class="clip">${e(`tab_${o}`)}</span>
</button>`)}
</div>`}renderPanel(e,r){switch(r){case"controls":return l`<projector-controls .projector=${e}></projector-controls>`;case"remote":return l`<projector-remote .projector=${e}></projector-remote>`;case"lens":return l`<projector-lens .projector=${e}></projector-lens>`;case"settings":return l`<projector-settings .projector=${e}></projector-settings>`;case"backups":return l`<div class="stack">
<projector-backups .projector=${e}></projector-backups
><projector-check .projector=${e}></projector-check>
</div>`;default:return d}}renderHeld(e,{held:r}){let{texts:s}=e,i=Object.entries(r).map(([a,c])=>{let p=s.value(e.setting(a)?.kind,c);return`${e.nameOf(a)}: ${p}`});if(!i.length)return d;let o=l`${s.t("waiting")}
<div class="secondary">${i.join(" \xB7 ")}</div>`;return k("info",o,{symbol:"timer-sand"})}};de.styles=[he,x,v`
ha-card {
padding: 12px;
}
.loading {
min-height: 300px;
}
[role="tablist"] {
display: flex;
margin: -4px -12px 0;
padding: 0 6px;
border-bottom: 1px solid var(--divider-color);
}
[role="tab"] {
position: relative;
display: flex;
flex: 1 1 auto;
flex-direction: column;
align-items: center;
gap: 2px;
min-width: 0;
padding: 6px 2px 8px;
border-radius: 8px 8px 0 0;
color: var(--secondary-text-color);
font-size: var(--small);
font-weight: var(--medium-weight);
line-height: 1.3;
}
[role="tab"] span {
max-width: 100%;
}
[aria-selected="true"] {
color: var(--accent-text);
}
[aria-selected="true"]::after {
position: absolute;
inset: auto 8px -1px;
height: 3px;
border-radius: 3px 3px 0 0;
background: var(--accent);
content: "";
}
`],g([b()],de.prototype,"config",2),g([b()],de.prototype,"tab",2);var cs={"projector-dialog":G,"projector-slider":C,"projector-setting":q,"projector-header":ve,"projector-controls":Te,"projector-remote":Ce,"projector-lens":le,"projector-settings":H,"projector-check":Q,"projector-backups":M,"projector-card":de,"projector-overview-card":U},ls={card:"projector-card",overview:"projector-overview-card"},ds="https://github.com/projector-rs232/projector-rs232/blob/main/docs/cards.md";async function ps(){for(;;){let n=pe();if(n?.config)return n;await new Promise(t=>setTimeout(t,100))}}async function us(){if(await customElements.whenDefined("home-assistant"),customElements.get("projector-dialog"))return;for(let[t,e]of Object.entries(cs))customElements.get(t)||customElements.define(t,e);let{t:n}=await K(await ps());for(let t of["card","overview"])(window.customCards??=[]).push({type:ls[t],name:n(`picker_${t}`),description:n(`picker_${t}_hint`),documentationURL:ds,preview:!0,getEntitySuggestion:(e,r)=>t==="card"&&Re(e,r)?{config:{type:"custom:projector-card",entity:r}}:null})}us();
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/directives/repeat.js:
lit-html/directives/cache.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
lit-html/directives/keyed.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
